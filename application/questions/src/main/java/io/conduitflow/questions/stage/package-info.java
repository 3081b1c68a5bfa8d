/** The design aids that are wrapped round a question: losses, errors, real sizes, materials, sweeps and slips. */
@NullMarked
package io.conduitflow.questions.stage;

import org.jspecify.annotations.NullMarked;

/** One class for each question, and the list of them. */
@NullMarked
package io.conduitflow.questions.kind;

import org.jspecify.annotations.NullMarked;

/** How a question becomes a calculation, once, for any numbers. */
@NullMarked
package io.conduitflow.questions.plan;

import org.jspecify.annotations.NullMarked;

/** Any question that the command answers, asked by named texts. Start with {@link io.conduitflow.questions.Calculator}. */
@NullMarked
package io.conduitflow.questions;

import org.jspecify.annotations.NullMarked;

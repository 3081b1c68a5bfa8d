/** Responses as text for a terminal. */
@NullMarked
package io.conduitflow.questions.text;

import org.jspecify.annotations.NullMarked;

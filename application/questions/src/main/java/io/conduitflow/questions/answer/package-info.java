/** A question's answer in each of its forms, for the command and the page alike. */
@NullMarked
package io.conduitflow.questions.answer;

import org.jspecify.annotations.NullMarked;

/** What a question gives, and the fields through which every format reads it. */
@NullMarked
package io.conduitflow.questions.result;

import org.jspecify.annotations.NullMarked;

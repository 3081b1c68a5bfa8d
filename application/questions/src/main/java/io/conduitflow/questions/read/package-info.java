/** Readers, each of which claims some options once and then turns any numbers into one of the library's values. */
@NullMarked
package io.conduitflow.questions.read;

import org.jspecify.annotations.NullMarked;

/** Reads reaches, and states the profiles and jumps that the library finds in them. */
@NullMarked
package io.conduitflow.questions.profile;

import org.jspecify.annotations.NullMarked;

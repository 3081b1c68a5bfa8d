/** Quantities from text, such as {@code 400 L/s}, and back to a named unit. */
@NullMarked
package io.conduitflow.units;

import org.jspecify.annotations.NullMarked;

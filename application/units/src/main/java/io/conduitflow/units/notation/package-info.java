/** Reads quantities with their units into SI. */
@NullMarked
package io.conduitflow.units.notation;

import org.jspecify.annotations.NullMarked;

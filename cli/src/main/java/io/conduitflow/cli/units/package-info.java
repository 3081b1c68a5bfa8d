/** Reads quantities with their units into SI. */
@NullMarked
package io.conduitflow.cli.units;

import org.jspecify.annotations.NullMarked;

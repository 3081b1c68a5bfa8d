/** Trapezoids, rectangles and triangles, as closed conduits and as open channels. */
@NullMarked
package io.conduitflow.sections.trapezoidal;

import org.jspecify.annotations.NullMarked;

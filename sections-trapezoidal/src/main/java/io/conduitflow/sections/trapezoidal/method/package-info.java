/** The closed trapezoid's own formula, which reaches the solvers as a service. */
@NullMarked
package io.conduitflow.sections.trapezoidal.method;

import org.jspecify.annotations.NullMarked;

/**
 * Solves uniform flow: {@link io.conduitflow.solvers.UniformFlow} by typed calls, {@link io.conduitflow.solvers.Solver}
 * from a problem stated as data.
 */
@NullMarked
package io.conduitflow.solvers;

import org.jspecify.annotations.NullMarked;

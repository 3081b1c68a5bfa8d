/** The circle's own formula, which reaches the solvers as a service. */
@NullMarked
package io.conduitflow.sections.circular.method;

import org.jspecify.annotations.NullMarked;

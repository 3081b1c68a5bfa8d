/** The published methods that serve any shape. They reach their users as services. */
@NullMarked
package io.conduitflow.solvers.method;

import org.jspecify.annotations.NullMarked;

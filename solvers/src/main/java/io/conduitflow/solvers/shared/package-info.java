/** What the solvers share with the modules that build on them. Not for applications. */
@NullMarked
package io.conduitflow.solvers.shared;

import org.jspecify.annotations.NullMarked;

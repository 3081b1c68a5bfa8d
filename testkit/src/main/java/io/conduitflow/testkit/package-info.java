/** Checks that a shape or a friction law keeps the contract on which the solvers rely, with no test framework. */
@NullMarked
package io.conduitflow.testkit;

import org.jspecify.annotations.NullMarked;

/** Checks a plugin against the contract. */
@NullMarked
package io.conduitflow.cli.check;

import org.jspecify.annotations.NullMarked;

/** Runs the examples of the README and the manual. CONTRIBUTING.md describes how to write them. */
@NullMarked
package io.conduitflow.verification.manual;

import org.jspecify.annotations.NullMarked;

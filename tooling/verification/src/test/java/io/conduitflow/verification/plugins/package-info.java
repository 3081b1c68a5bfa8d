/** Tests of plugins as a third party writes them, and of the built-in ones against the same contract. */
@NullMarked
package io.conduitflow.verification.plugins;

import org.jspecify.annotations.NullMarked;

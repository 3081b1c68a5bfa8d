/** Measures Conduit against baselines in one run. */
@NullMarked
package io.conduitflow.benchmarks;

import org.jspecify.annotations.NullMarked;

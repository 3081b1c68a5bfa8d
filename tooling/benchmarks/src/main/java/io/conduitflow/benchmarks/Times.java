package io.conduitflow.benchmarks;

/** The two sides of one comparison, in nanoseconds. */
record Times(double ours, double baseline) {}

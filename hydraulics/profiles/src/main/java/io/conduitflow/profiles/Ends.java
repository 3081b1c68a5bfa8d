package io.conduitflow.profiles;

/** The two ends of a line as they were given, and the depths that those stand for. */
record Ends(EndDepth upstream, double upstreamDepth, EndDepth downstream, double downstreamDepth) {}

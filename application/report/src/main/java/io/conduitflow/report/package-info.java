/** Writes results for people, in a {@link io.conduitflow.report.Style}: numbers, calculation notes, plots and reports. */
@NullMarked
package io.conduitflow.report;

import org.jspecify.annotations.NullMarked;

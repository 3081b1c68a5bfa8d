/** Plots and pages of many answers at once, such as a sweep or a calibration. */
@NullMarked
package io.conduitflow.report.series;

import org.jspecify.annotations.NullMarked;

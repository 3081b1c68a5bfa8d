/** A small SVG canvas with axes and a legend. It knows nothing of hydraulics. */
@NullMarked
package io.conduitflow.report.svg;

import org.jspecify.annotations.NullMarked;

/** The marks that pictures add to their axes: dimensions, radii, slopes and zones. Their callers word the labels. */
@NullMarked
package io.conduitflow.report.drawing;

import org.jspecify.annotations.NullMarked;

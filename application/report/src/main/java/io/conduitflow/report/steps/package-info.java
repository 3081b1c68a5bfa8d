/** The sheet on which a note works its steps, and the steps of a section’s geometry. */
@NullMarked
package io.conduitflow.report.steps;

import org.jspecify.annotations.NullMarked;

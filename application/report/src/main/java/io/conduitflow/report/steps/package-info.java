/** The recorder of a note’s steps, and the steps of a section’s geometry. */
@NullMarked
package io.conduitflow.report.steps;

import org.jspecify.annotations.NullMarked;

/** The values and the arithmetic that notes and plots both use. */
@NullMarked
package io.conduitflow.report.shared;

import org.jspecify.annotations.NullMarked;

/** The labels and the layout that notes share with the command’s own output. */
@NullMarked
package io.conduitflow.report.text;

import org.jspecify.annotations.NullMarked;

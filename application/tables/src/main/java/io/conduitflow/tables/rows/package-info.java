/** Rows of cells as a file gives them, before they have a meaning, and the limits on their size. */
@NullMarked
package io.conduitflow.tables.rows;

import org.jspecify.annotations.NullMarked;

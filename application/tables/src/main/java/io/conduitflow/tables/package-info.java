/** The one way to read a table, from CSV text or a workbook, and to write one as CSV. */
@NullMarked
package io.conduitflow.tables;

import org.jspecify.annotations.NullMarked;

/** The reader of .xlsx workbooks. */
@NullMarked
package io.conduitflow.tables.xlsx;

import org.jspecify.annotations.NullMarked;

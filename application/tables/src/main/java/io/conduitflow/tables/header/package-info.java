/** What the first rows of a table settle: where its header is, its columns, units and decimal marks. */
@NullMarked
package io.conduitflow.tables.header;

import org.jspecify.annotations.NullMarked;

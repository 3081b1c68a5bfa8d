/** The reader of CSV text. */
@NullMarked
package io.conduitflow.tables.csv;

import org.jspecify.annotations.NullMarked;

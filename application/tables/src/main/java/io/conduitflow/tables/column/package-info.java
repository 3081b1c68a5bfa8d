/** What a caller looks for in a table. It stands apart so that the header search does not depend on the table. */
@NullMarked
package io.conduitflow.tables.column;

import org.jspecify.annotations.NullMarked;

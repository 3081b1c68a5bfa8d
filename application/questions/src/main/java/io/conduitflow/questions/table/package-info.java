/** Writes a table with the answer to each of its rows. */
@NullMarked
package io.conduitflow.questions.table;

import org.jspecify.annotations.NullMarked;

/** Reads a table into values, with every fault at once. */
@NullMarked
package io.conduitflow.questions.rows;

import org.jspecify.annotations.NullMarked;

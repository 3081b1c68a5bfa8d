/** Answers a question for each row of a table. */
@NullMarked
package io.conduitflow.cli.batch;

import org.jspecify.annotations.NullMarked;

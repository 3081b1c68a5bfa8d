/** The commands that answer one question, and the path that a table's rows share with them. */
@NullMarked
package io.conduitflow.cli.solve;

import org.jspecify.annotations.NullMarked;

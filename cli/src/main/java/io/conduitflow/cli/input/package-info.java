/** The vocabulary of options and columns, and the values given to it. */
@NullMarked
package io.conduitflow.cli.input;

import org.jspecify.annotations.NullMarked;

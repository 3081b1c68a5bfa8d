/** The entry point, and the list of commands. */
@NullMarked
package io.conduitflow.cli;

import org.jspecify.annotations.NullMarked;

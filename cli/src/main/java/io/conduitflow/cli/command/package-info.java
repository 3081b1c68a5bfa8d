/** What a command is, and what it is given. */
@NullMarked
package io.conduitflow.cli.command;

import org.jspecify.annotations.NullMarked;

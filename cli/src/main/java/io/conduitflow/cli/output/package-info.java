/** Writes answers as text, JSON and CSV. */
@NullMarked
package io.conduitflow.cli.output;

import org.jspecify.annotations.NullMarked;

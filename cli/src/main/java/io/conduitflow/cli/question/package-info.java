/** Turns named values into problems, and solves them. */
@NullMarked
package io.conduitflow.cli.question;

import org.jspecify.annotations.NullMarked;

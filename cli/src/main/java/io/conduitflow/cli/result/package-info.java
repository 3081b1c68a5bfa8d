/** Answers, and the fields that every format reads from them. */
@NullMarked
package io.conduitflow.cli.result;

import org.jspecify.annotations.NullMarked;

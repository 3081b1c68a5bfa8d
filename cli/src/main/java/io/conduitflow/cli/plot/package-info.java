/** Draws sections and charts. */
@NullMarked
package io.conduitflow.cli.plot;

import org.jspecify.annotations.NullMarked;

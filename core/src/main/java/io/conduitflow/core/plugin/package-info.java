/** Finds the installed shapes, laws and methods. */
@NullMarked
package io.conduitflow.core.plugin;

import org.jspecify.annotations.NullMarked;

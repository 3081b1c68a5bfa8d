/** Finds the installed shapes, laws and methods, loads more from jars, and keeps a faulty one from harming the rest. */
@NullMarked
package io.conduitflow.core.plugin;

import org.jspecify.annotations.NullMarked;

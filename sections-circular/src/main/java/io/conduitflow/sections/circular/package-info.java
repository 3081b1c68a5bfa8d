/** The circular pipe. */
@NullMarked
package io.conduitflow.sections.circular;

import org.jspecify.annotations.NullMarked;

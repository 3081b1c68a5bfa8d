/** The shape that is given by surveyed points. */
@NullMarked
package io.conduitflow.sections.polygon;

import org.jspecify.annotations.NullMarked;

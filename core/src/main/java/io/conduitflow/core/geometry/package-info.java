/** Cross-sections, the service that names and creates them, and a builder for walls of lines and arcs. */
@NullMarked
package io.conduitflow.core.geometry;

import org.jspecify.annotations.NullMarked;

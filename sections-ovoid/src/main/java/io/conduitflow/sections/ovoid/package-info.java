/** Egg-shaped sewers, computed from their arcs. */
@NullMarked
package io.conduitflow.sections.ovoid;

import org.jspecify.annotations.NullMarked;

/** Exact and fast conversion between doubles and their decimal text, whatever the locale. */
@NullMarked
package io.conduitflow.units.number;

import org.jspecify.annotations.NullMarked;

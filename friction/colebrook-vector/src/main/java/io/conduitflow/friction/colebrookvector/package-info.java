/** Colebrook's friction factor on the incubating Vector API. */
@NullMarked
package io.conduitflow.friction.colebrookvector;

import org.jspecify.annotations.NullMarked;

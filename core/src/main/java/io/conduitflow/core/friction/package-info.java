/** Friction laws: the service that declares one, the relation that it gives, and the range in which it holds. */
@NullMarked
package io.conduitflow.core.friction;

import org.jspecify.annotations.NullMarked;

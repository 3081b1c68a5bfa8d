/** The Ganguillet-Kutter friction law. */
@NullMarked
package io.conduitflow.friction.kutter;

import org.jspecify.annotations.NullMarked;

/** The Haaland friction law. */
@NullMarked
package io.conduitflow.friction.haaland;

import org.jspecify.annotations.NullMarked;

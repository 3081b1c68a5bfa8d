/** The Keulegan friction law. */
@NullMarked
package io.conduitflow.friction.keulegan;

import org.jspecify.annotations.NullMarked;

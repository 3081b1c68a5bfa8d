/** The Achour friction law. */
@NullMarked
package io.conduitflow.friction.achour;

import org.jspecify.annotations.NullMarked;

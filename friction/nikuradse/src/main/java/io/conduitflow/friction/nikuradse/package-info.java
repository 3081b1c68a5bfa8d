/** The Nikuradse friction law. */
@NullMarked
package io.conduitflow.friction.nikuradse;

import org.jspecify.annotations.NullMarked;

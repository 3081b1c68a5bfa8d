/** The Pavlovsky friction law. */
@NullMarked
package io.conduitflow.friction.pavlovsky;

import org.jspecify.annotations.NullMarked;

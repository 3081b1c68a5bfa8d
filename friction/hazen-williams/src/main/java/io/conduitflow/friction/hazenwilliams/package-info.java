/** The Hazen-Williams friction law. */
@NullMarked
package io.conduitflow.friction.hazenwilliams;

import org.jspecify.annotations.NullMarked;

/** The Manning-Strickler friction law. */
@NullMarked
package io.conduitflow.friction.manning;

import org.jspecify.annotations.NullMarked;

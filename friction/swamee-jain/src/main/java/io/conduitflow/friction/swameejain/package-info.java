/** The Swamee-Jain friction law. */
@NullMarked
package io.conduitflow.friction.swameejain;

import org.jspecify.annotations.NullMarked;

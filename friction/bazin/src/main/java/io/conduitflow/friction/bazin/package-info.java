/** The Bazin friction law. */
@NullMarked
package io.conduitflow.friction.bazin;

import org.jspecify.annotations.NullMarked;

/** The Powell friction law. */
@NullMarked
package io.conduitflow.friction.powell;

import org.jspecify.annotations.NullMarked;

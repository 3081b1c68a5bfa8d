/** The Colebrook-White friction law. */
@NullMarked
package io.conduitflow.friction.colebrook;

import org.jspecify.annotations.NullMarked;

/** The Churchill friction law. */
@NullMarked
package io.conduitflow.friction.churchill;

import org.jspecify.annotations.NullMarked;

/** The Chézy friction law. */
@NullMarked
package io.conduitflow.friction.chezy;

import org.jspecify.annotations.NullMarked;

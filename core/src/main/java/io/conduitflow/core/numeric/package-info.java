/** Root finding for Conduit's own modules. Not part of the public interface. */
@NullMarked
package io.conduitflow.core.numeric;

import org.jspecify.annotations.NullMarked;

/** Reads the data files of Conduit’s own modules. Not part of the public interface. */
@NullMarked
package io.conduitflow.core.resource;

import org.jspecify.annotations.NullMarked;

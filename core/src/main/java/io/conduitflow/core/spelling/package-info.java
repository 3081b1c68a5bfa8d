/** Measures slips in typed names, for Conduit's own modules. Not part of the public interface. */
@NullMarked
package io.conduitflow.core.spelling;

import org.jspecify.annotations.NullMarked;

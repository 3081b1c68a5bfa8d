/** The values that cross every Conduit interface. All are immutable and thread-safe, and all numbers are SI. */
@NullMarked
package io.conduitflow.core;

import org.jspecify.annotations.NullMarked;

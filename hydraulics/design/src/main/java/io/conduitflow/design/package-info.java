/** Design aids that work with any shape and law. Every type is immutable and thread-safe, and every number is SI. */
@NullMarked
package io.conduitflow.design;

import org.jspecify.annotations.NullMarked;

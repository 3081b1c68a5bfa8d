/** The published laws and methods, held to their sources and to the manual. */
@NullMarked
package io.conduitflow.verification.methods;

import org.jspecify.annotations.NullMarked;

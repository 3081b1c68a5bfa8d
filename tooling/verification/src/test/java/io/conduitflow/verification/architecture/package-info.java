/** Holds the modules to the dependencies, descriptors and listings that the architecture allows. */
@NullMarked
package io.conduitflow.verification.architecture;

import org.jspecify.annotations.NullMarked;

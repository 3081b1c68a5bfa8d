/** The catalogues and materials that come with Conduit, provided as a plugin provides its own. */
@NullMarked
package io.conduitflow.design.standard;

import org.jspecify.annotations.NullMarked;

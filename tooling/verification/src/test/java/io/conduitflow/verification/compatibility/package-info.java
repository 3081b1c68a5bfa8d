/** Holds the command and the plugin loader to what earlier releases promised. */
@NullMarked
package io.conduitflow.verification.compatibility;

import org.jspecify.annotations.NullMarked;

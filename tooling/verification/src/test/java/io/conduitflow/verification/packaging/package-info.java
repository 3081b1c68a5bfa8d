/** Uses the launcher, the zip and the jars as their users do. */
@NullMarked
package io.conduitflow.verification.packaging;

import org.jspecify.annotations.NullMarked;

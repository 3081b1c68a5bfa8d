/** Help, and the lists of what is installed. */
@NullMarked
package io.conduitflow.cli.help;

import org.jspecify.annotations.NullMarked;

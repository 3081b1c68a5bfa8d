/** Drawings and charts of what a request describes. */
@NullMarked
package io.conduitflow.questions.picture;

import org.jspecify.annotations.NullMarked;

/** Responses as JSON. */
@NullMarked
package io.conduitflow.questions.json;

import org.jspecify.annotations.NullMarked;

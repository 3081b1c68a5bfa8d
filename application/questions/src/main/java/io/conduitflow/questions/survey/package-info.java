/** Reads a surveyed section: its points, its banks and the walls beside them. */
@NullMarked
package io.conduitflow.questions.survey;

import org.jspecify.annotations.NullMarked;

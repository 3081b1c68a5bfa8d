/** The names under which values are given, as options, columns or keys. */
@NullMarked
package io.conduitflow.questions.option;

import org.jspecify.annotations.NullMarked;

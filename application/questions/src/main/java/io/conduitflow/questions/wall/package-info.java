/** Chooses the friction law, and finds the wall that a material stands for. */
@NullMarked
package io.conduitflow.questions.wall;

import org.jspecify.annotations.NullMarked;

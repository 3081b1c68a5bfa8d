/** Tests of calculation notes and pictures over every installed shape, law and method. */
@NullMarked
package io.conduitflow.verification.notes;

import org.jspecify.annotations.NullMarked;

/** Tests of the design aids. Unless a test says otherwise, its expected values were computed in mpmath at 25 digits. */
@NullMarked
package io.conduitflow.design;

import org.jspecify.annotations.NullMarked;

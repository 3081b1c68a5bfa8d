/** The phrases and the digits that notes and plots print. */
@NullMarked
package io.conduitflow.report.wording;

import org.jspecify.annotations.NullMarked;

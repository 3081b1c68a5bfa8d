/** HTML, MathML and the CSS of a printed note. It knows nothing of hydraulics. */
@NullMarked
package io.conduitflow.report.page;

import org.jspecify.annotations.NullMarked;

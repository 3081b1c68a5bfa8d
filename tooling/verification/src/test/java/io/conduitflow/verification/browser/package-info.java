/** The page, used in a real browser. */
@NullMarked
package io.conduitflow.verification.browser;

import org.jspecify.annotations.NullMarked;

/** Describes what is installed, for the page to make its form from. */
@NullMarked
package io.conduitflow.web.form;

import org.jspecify.annotations.NullMarked;

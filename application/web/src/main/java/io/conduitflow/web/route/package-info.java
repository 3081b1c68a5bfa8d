/** What each address answers. */
@NullMarked
package io.conduitflow.web.route;

import org.jspecify.annotations.NullMarked;

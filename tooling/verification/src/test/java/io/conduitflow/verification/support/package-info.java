/** What the tests of the packaged product share: the checkout's layout, a shell and a compiler. */
@NullMarked
package io.conduitflow.verification.support;

import org.jspecify.annotations.NullMarked;

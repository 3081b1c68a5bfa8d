/** What the tests of several modules share. It uses none of Conduit's code, so it reads the output independently. */
@NullMarked
package io.conduitflow.testsupport;

import org.jspecify.annotations.NullMarked;

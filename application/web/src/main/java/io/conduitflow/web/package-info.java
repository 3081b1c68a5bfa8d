/** Starts and stops the server of the local page. */
@NullMarked
package io.conduitflow.web;

import org.jspecify.annotations.NullMarked;

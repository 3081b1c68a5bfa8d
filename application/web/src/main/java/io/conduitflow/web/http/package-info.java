/** Requests and replies, and the limits that keep one client from harming another. */
@NullMarked
package io.conduitflow.web.http;

import org.jspecify.annotations.NullMarked;

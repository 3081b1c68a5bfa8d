/** Problems stated as data, and the service for a published procedure that solves them step by step. */
@NullMarked
package io.conduitflow.core.method;

import org.jspecify.annotations.NullMarked;

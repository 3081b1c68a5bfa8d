/** The page's server, as its clients see it. Each test talks only to a server that it started on 127.0.0.1. */
package io.conduitflow.verification.server;

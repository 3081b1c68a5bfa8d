/** JUnit 5 classes that a plugin's test extends to run every check of the contract. */
@NullMarked
package io.conduitflow.testkit.junit;

import org.jspecify.annotations.NullMarked;

/**
 * Steady flow that is not uniform. {@link io.conduitflow.profiles.SectionFlow} answers at one section, and
 * {@link io.conduitflow.profiles.Profiles} along reaches. Every number is SI. Only this module implements its
 * interfaces, which may gain methods.
 */
@NullMarked
package io.conduitflow.profiles;

import org.jspecify.annotations.NullMarked;

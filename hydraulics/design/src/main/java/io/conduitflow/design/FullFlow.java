package io.conduitflow.design;

import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;

/** Tells whether a problem is about a conduit under pressure. */
final class FullFlow {
    private FullFlow() {}

    static boolean isFull(Problem problem) {
        if (problem.unknown() == Unknown.DEPTH || problem.isAtCriticalDepth()) {
            return false;
        }
        Filling filling = problem.filling();
        if (filling.fill().isPresent()) {
            return filling.fill().getAsDouble() == 1;
        }
        if (problem.unknown() == Unknown.SIZE && !problem.keepsProportions()) {
            return false;
        }
        Section section = problem.section();
        return section.height().isPresent() && section.isFullAt(filling.depthIn(section));
    }
}

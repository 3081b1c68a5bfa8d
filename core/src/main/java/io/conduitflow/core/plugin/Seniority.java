package io.conduitflow.core.plugin;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Plugin;
import io.conduitflow.core.shared.Since;

/** Who ships a provider, and since when. A user's plugin could not have avoided a name that Conduit took later. */
enum Seniority {
    USERS,
    FIRST_RELEASE,
    LATER_RELEASE;

    static Seniority of(Plugin provider, Guard guard) {
        if (!isOwn(provider)) {
            return USERS;
        }
        String shape = guard instanceof GuardedMethod method ? method.shapeId().orElse("") : "";
        String name = shape.isEmpty() ? guard.id() : guard.id() + ":" + shape;
        return guard.service().since().isLater(name) ? LATER_RELEASE : FIRST_RELEASE;
    }

    static boolean isOwn(Object provider) {
        String name = provider.getClass().getName();
        return name.startsWith("io.conduitflow.sections.")
                || name.startsWith("io.conduitflow.friction.")
                || name.startsWith("io.conduitflow.solvers.")
                || name.startsWith("io.conduitflow.design.");
    }

    /** Tells whether a user's plugin must agree with this provider on what a parameter's name means. */
    boolean bindsUsers(Guard guard, Parameter parameter) {
        return this == USERS || !Since.PARAMETER.isLater(guard.id() + ":" + parameter.name());
    }
}

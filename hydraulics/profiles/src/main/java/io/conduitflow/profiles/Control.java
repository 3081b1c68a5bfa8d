package io.conduitflow.profiles;

import io.conduitflow.core.Text;

/** A place that fixes the depth, from which a part of the profile is computed. */
public interface Control {
    /** Returns what fixes the depth. */
    Kind kind();

    /** Returns the flow there. */
    ProfilePoint point();

    /** Returns a clause that says where it is, which way it acts and why. */
    Text reason();

    /** What fixes a depth. More kinds may be added. */
    enum Kind {
        /** The depth at the upstream end, given or assumed. */
        UPSTREAM_DEPTH,
        /** The depth at the downstream end, given or assumed. */
        DOWNSTREAM_DEPTH,
        /** A critical depth that the flow finds by itself: at a free outlet, a drop or the head of a steep reach. */
        CRITICAL_SECTION
    }
}

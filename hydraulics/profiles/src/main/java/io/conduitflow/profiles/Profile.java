package io.conduitflow.profiles;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import java.util.List;

/** The water surface along a line of reaches. Stations are in m from the upstream end. Immutable and thread-safe. */
public interface Profile {
    /** Returns the length of the line, in m. */
    double length();

    /** Returns the depth that the flow really takes at the upstream end, in m. */
    default double upstreamDepth() {
        return at(0).depth();
    }

    /** Returns the depth that the flow really takes at the downstream end, in m. */
    default double downstreamDepth() {
        return at(length()).depth();
    }

    /** Returns the reaches, upstream first. */
    List<ReachProfile> reaches();

    /** Returns the curves, upstream first. They cover the line with no gap. */
    List<Curve> curves();

    /** Returns the jumps, upstream first. */
    List<Jump> jumps();

    /** Returns the places that fix the depth, upstream first. */
    List<Control> controls();

    /**
     * Returns the flow at a station; at a jump or a junction, on its downstream side.
     *
     * @throws InvalidInputException if the station is not on the line
     */
    ProfilePoint at(double station);

    /**
     * Returns a table that has both ends of every curve, and so both sides of each jump and junction, and round
     * stations between them.
     *
     * @param steps the most intervals into which the round stations cut the line, up to {@link Profiles#MOST_POINTS}
     * @throws InvalidInputException if that is out of range
     */
    List<ProfilePoint> points(int steps);

    /** Returns what was assumed of an end that was not given, where that bears on the answer. */
    List<Text> assumptions();

    /** Returns the reasons for doubt, among them {@code not-a-control} for a given depth that the flow does not take. */
    List<Warning> warnings();
}

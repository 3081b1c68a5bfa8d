package io.conduitflow.core.geometry;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Plugin;
import java.util.List;
import java.util.Map;

/**
 * The service that names a family of sections, declares its dimensions and creates its members. A shape that
 * implements {@link #id}, {@link #dimensions} and {@link #section} works with every solver, law and method.
 */
public interface Shape extends Plugin {
    /** Returns the dimensions. Where the unknown of a sizing is not named, it is the first that is not given. */
    List<Parameter> dimensions();

    /**
     * Builds the section from dimensions that are already checked, each against its range. Callers use
     * {@link #create}.
     *
     * @throws InvalidInputException if the dimensions contradict each other
     */
    Section section(Arguments dimensions);

    /** Returns how many dimensions fix a section: fewer than all where some follow from the others. */
    default int requiredDimensions() {
        return dimensions().size();
    }

    /** Returns the given dimensions with those that follow from them, in the order of {@link #dimensions}. */
    default Map<String, Double> allDimensions(Arguments given) {
        return given.asMap();
    }

    /**
     * Tells whether the wetted part is known to grow with a dimension, over all the values that give a section: at this
     * filling neither its perimeter nor its hydraulic radius ever falls. Nor then does the flow, under any law, so a
     * sizing builds about ten sections where it would otherwise scan hundreds. It holds where the dimension stretches
     * the wetted part in one direction, or lets a strip into it. False is always safe.
     *
     * @param dimension the declared name of the dimension that is sought
     * @param others the dimensions that stay fixed, by their declared names
     */
    default boolean growsWith(String dimension, Map<String, Double> others, Filling filling) {
        return false;
    }

    /**
     * Checks dimensions by name.
     *
     * @throws InvalidInputException if one is unknown, missing, out of range or one too many
     */
    default Arguments check(Map<String, Double> dimensions) {
        return Arguments.of(id(), dimensions(), requiredDimensions(), dimensions);
    }

    /**
     * Checks dimensions by name and builds their section.
     *
     * @throws InvalidInputException if they describe no section
     */
    default Section create(Map<String, Double> dimensions) {
        return section(check(dimensions));
    }
}

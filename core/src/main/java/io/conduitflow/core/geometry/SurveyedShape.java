package io.conduitflow.core.geometry;

import io.conduitflow.core.InvalidInputException;
import java.util.List;

/** A shape that is given by points. It is registered as a {@link Shape}, and creates no section until it has them. */
public interface SurveyedShape extends Shape {
    /**
     * Returns the shape whose wall runs through points in order.
     *
     * @param closed whether the last point joins the first, to make a conduit
     * @throws InvalidInputException if the points outline no section
     */
    Shape through(List<Point> points, boolean closed);
}

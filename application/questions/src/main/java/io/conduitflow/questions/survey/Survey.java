package io.conduitflow.questions.survey;

import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.SurveyedShape;
import io.conduitflow.questions.request.Numbers;
import java.util.List;

/** A surveyed section as it was read. Its plains may take their walls from the numbers, as a sweep varies them. */
public final class Survey {
    private final SurveyedShape family;
    private final List<Point> points;
    private final boolean closed;
    private final DivisionReader.Divided divided;
    private final Shape planned;

    Survey(SurveyedShape family, List<Point> points, boolean closed, DivisionReader.Divided divided) {
        this.family = family;
        this.points = points;
        this.closed = closed;
        this.divided = divided;
        this.planned = family.through(points, closed, divided.planned());
    }

    /** Returns the shape to plan with. A plain whose wall varies has only a stand-in there. */
    public Shape planned() {
        return planned;
    }

    public Shape in(Numbers numbers) {
        return divided.varied().isEmpty() ? planned : family.through(points, closed, divided.in(numbers));
    }
}

package io.conduitflow.testkit;

import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Division;
import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.SurveyedShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The outlines on which a shape that is given by points is tried. */
final class Surveys {
    private Surveys() {}

    record Survey(Text name, Shape shape) {}

    /** Returns the outlines that the shape takes: it may serve only channels, or only conduits. */
    static List<Survey> shapesOf(SurveyedShape shape) {
        if (through(shape, true, 0, 0, 2, 2, 2, 0, 0, 2).isPresent()) {
            throw new Breach("accepts-crossed-outline");
        }
        List<Survey> surveys = new ArrayList<>();
        through(shape, false, 0, 2, 1, 0, 3, 0, 6, 3)
                .ifPresent(it -> surveys.add(new Survey(Text.of("a ditch", "un fossé"), it)));
        through(shape, false, 0, 53, 1, 51, 20, 51, 21, 50, 24, 50, 25, 51.4, 30, 50.7, 40, 53.5)
                .ifPresent(it -> surveys.add(new Survey(Text.of("a flood plain", "un lit majeur"), it)));
        through(shape, true, 0, 0, 0, 1, 0.5, 2, 2, 1, 2, 0)
                .ifPresent(it -> surveys.add(new Survey(Text.of("a gabled conduit", "une conduite à pignon"), it)));
        through(shape, true, 0, 2, 0, 0.5, 1, 0.5, 1.5, 0, 2, 0.5, 3, 0.5, 3, 2)
                .ifPresent(it -> surveys.add(new Survey(Text.of("a benched conduit", "une conduite à cunette"), it)));
        if (surveys.isEmpty()) {
            throw new Breach("refuses-every-outline");
        }
        List<Point> river = points(0, 53, 1, 51, 20, 51, 21, 50, 24, 50, 25, 51.4, 30, 50.7, 40, 53.5);
        Samples.unlessRefused(() -> shape.through(river, false, Division.atBanks(20, 24.5)))
                .ifPresent(it -> surveys.add(new Survey(Text.of("a river with banks", "une rivière à berges"), it)));
        return surveys;
    }

    private static Optional<Shape> through(SurveyedShape shape, boolean closed, double... coordinates) {
        return Samples.unlessRefused(() -> shape.through(points(coordinates), closed));
    }

    private static List<Point> points(double... coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
                .toList();
    }
}

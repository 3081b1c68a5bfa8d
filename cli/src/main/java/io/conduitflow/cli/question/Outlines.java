package io.conduitflow.cli.question;

import io.conduitflow.cli.input.Inputs;
import io.conduitflow.cli.input.Options;
import io.conduitflow.cli.units.Quantities;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.SurveyedShape;
import java.util.ArrayList;
import java.util.List;

/** Reads the points of a surveyed section. */
final class Outlines {
    private Outlines() {}

    /** Returns the shape through the given points, which a table's rows read only once. */
    static Shape through(SurveyedShape shape, Inputs inputs) {
        String text = inputs.word(Options.POINTS).strip();
        boolean closed = inputs.flag(Options.CLOSED);
        List<Object> key = List.of(shape.id(), text, closed);
        Shape known = inputs.recall(Options.POINTS, key, Shape.class);
        return known != null
                ? known
                : inputs.remember(
                        Options.POINTS, key, shape.through(inline(inputs.name(Options.POINTS), text), closed));
    }

    /** Spaces or semicolons part the points. A comma parts a point's two numbers, unless a colon or a space does. */
    private static List<Point> inline(String name, String text) {
        List<Point> points = new ArrayList<>();
        for (String pair : pieces(text, text.indexOf(';') >= 0 ? ";" : " \t\r\n")) {
            List<String> numbers = pieces(
                    pair, pair.indexOf(':') >= 0 ? ":" : pair.contains(", ") || pair.indexOf(' ') < 0 ? "," : " ");
            if (numbers.size() != 2) {
                throw Inputs.refusal(
                        Options.POINTS,
                        Text.of(
                                        "{0}: “{1}” is not a point; write station,elevation as in \"0,2 1.5,0 4,2\", or \"0:2 1,5:0 4:2\" with decimal commas",
                                        "{0} : « {1} » n’est pas un point ; écrivez abscisse,cote comme dans \"0,2 1.5,0 4,2\", ou \"0:2 1,5:0 4:2\" avec des virgules décimales")
                                .with(name, Quantities.excerpt(pair)));
            }
            points.add(new Point(length(name, numbers.get(0)), length(name, numbers.get(1))));
        }
        return points;
    }

    private static double length(String name, String text) {
        return Quantities.parse(name, text, Quantity.LENGTH).value();
    }

    private static List<String> pieces(String text, String separators) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || separators.indexOf(text.charAt(i)) >= 0) {
                String piece = text.substring(start, i).strip();
                if (!piece.isEmpty()) {
                    pieces.add(piece);
                }
                start = i + 1;
            }
        }
        return pieces;
    }
}

package io.conduitflow.questions.survey;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.geometry.SurveyedShape;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Sources;
import io.conduitflow.questions.plan.TableOpener;
import io.conduitflow.questions.plan.TableSource;
import io.conduitflow.questions.rows.CellSlip;
import io.conduitflow.units.notation.ParsedQuantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads the points of a surveyed section. */
public final class PointsReader {
    private PointsReader() {}

    /** Claims the points, typed or in a file, and returns the survey through them. */
    public static Survey through(SurveyedShape shape, Planner planner) {
        String text = planner.word(Options.POINTS).strip();
        String name = planner.given().name(Options.POINTS);
        boolean closed = planner.flag(Options.CLOSED);
        boolean looksInline = !text.isEmpty()
                && "0123456789+-.".indexOf(text.charAt(0)) >= 0
                && pieces(text, " ,;:").size() > 1;
        if (text.equals("-")) {
            throw Options.POINTS.refusal(Text.of(
                            "{0} takes points or a file’s name, not standard input",
                            "{0} prend des points ou un nom de fichier, et non l’entrée standard")
                    .with(name));
        }
        TableSource tables = planner.sources().tables();
        TableOpener opener = looksInline && !tables.exists(text) ? null : new TableOpener(planner, Options.POINTS);
        String chosen = opener != null && planner.has(Options.CROSS_SECTION)
                ? planner.word(Options.CROSS_SECTION).strip()
                : null;
        List<?> ofFile = opener == null ? List.of() : List.of(Optional.ofNullable(chosen), WallColumns.key(planner));
        DivisionReader dividing = new DivisionReader(planner);
        Supplier<Sources.Read<Survey>> reading = () -> {
            List<Warning> warnings = new ArrayList<>();
            if (opener == null) {
                List<Warning> amongUsUnits = new ArrayList<>();
                List<Point> points = inline(name, text, amongUsUnits);
                return new Sources.Read<>(
                        new Survey(shape, points, closed, dividing.with(List.of(), warnings)), warnings, amongUsUnits);
            }
            CellSlip slips = new CellSlip();
            SurveyFile file = new SurveyFile(planner, text, opener, chosen, slips, warnings);
            return slips.of(new Survey(shape, file.points(), closed, dividing.with(file.walls(), warnings)), warnings);
        };
        return planner.sources()
                .read(
                        Survey.class,
                        List.of(shape.id(), text, closed, dividing.key(), ofFile),
                        reading,
                        planner.remarks());
    }

    /** Spaces or semicolons part the points. A comma parts a point's two numbers, unless a colon or a space does. */
    private static List<Point> inline(String name, String text, List<Warning> amongUsUnits) {
        List<Point> points = new ArrayList<>();
        for (String pair : pieces(text, text.indexOf(';') >= 0 ? ";" : " \t\r\n")) {
            List<String> numbers = pieces(
                    pair, pair.indexOf(':') >= 0 ? ":" : pair.contains(", ") || pair.indexOf(' ') < 0 ? "," : " ");
            if (numbers.size() != 2) {
                throw Options.POINTS.refusal(Text.of(
                                "{0}: “{1}” is not a point; write station,elevation as in \"0,2 1.5,0 4,2\", or \"0:2 1,5:0 4:2\" with decimal commas",
                                "{0} : « {1} » n’est pas un point ; écrivez abscisse,cote comme dans \"0,2 1.5,0 4,2\", ou \"0:2 1,5:0 4:2\" avec des virgules décimales")
                        .with(name, Excerpt.of(pair)));
            }
            points.add(
                    new Point(length(name, numbers.get(0), amongUsUnits), length(name, numbers.get(1), amongUsUnits)));
        }
        return points;
    }

    private static double length(String name, String text, List<Warning> amongUsUnits) {
        ParsedQuantity length = ParsedQuantity.of(name, text, Quantity.LENGTH);
        if (!length.hasUnit() && length.value() != 0 && amongUsUnits.isEmpty()) {
            amongUsUnits.add(StationPair.takenAsMetres(name, length.value()));
        }
        return length.value();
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

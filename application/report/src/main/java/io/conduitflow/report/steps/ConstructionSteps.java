package io.conduitflow.report.steps;

import static io.conduitflow.report.steps.StepRecorder.indexed;
import static io.conduitflow.report.steps.StepRecorder.term;

import io.conduitflow.core.Measure;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.WallPiece;
import io.conduitflow.core.geometry.Wetted;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * Works the right half of a wall from the invert up to the water, piece by piece. A piece ends at x from the axis and
 * y above the invert, has the length ℓ, and leaves the area S between itself and the axis.
 */
final class ConstructionSteps {
    /** A template names at most this many symbols. */
    private static final int MOST_TERMS = 10;

    private final DimensionSteps lengths;
    private final StepRecorder recorder;
    private final Section section;
    private final Coordinate level;
    private final List<String> areas = new ArrayList<>();
    private final List<String> arcs = new ArrayList<>();

    private Coordinate x = Coordinate.ZERO;
    private Coordinate y = Coordinate.ZERO;
    private int number;
    private Text name = Text.of("");
    private double areaBelow;
    private double lengthBelow;

    /** A distance with the term that stands for it. Zero has none, and drops out of formulas. */
    private record Coordinate(String term, double value) {
        static final Coordinate ZERO = new Coordinate("", 0);

        String plus(Coordinate other) {
            return term.isEmpty() || other.term.isEmpty() ? term + other.term : "(" + term + " + " + other.term + ")";
        }

        /** Returns the distance from another, which is never negative. */
        String gap(Coordinate other) {
            return value < other.value ? other.minus(this) : minus(other);
        }

        String minus(Coordinate other) {
            if (other.term.isEmpty()) {
                return term;
            }
            return term.isEmpty() ? "(−" + other.term + ")" : "(" + term + " − " + other.term + ")";
        }
    }

    ConstructionSteps(DimensionSteps lengths, String depthSymbol, double depth) {
        this.lengths = lengths;
        this.recorder = lengths.recorder();
        this.section = lengths.section();
        this.level = new Coordinate(term(depthSymbol), depth);
    }

    /** Returns the width of a closed wall where it is widest: at the end of a piece, or level with an arc's centre. */
    static double greatestWidth(Section section) {
        double half = 0;
        for (WallPiece piece : section.construction()) {
            double bottom = piece.start().elevation();
            double top = piece.end().elevation();
            double middle = piece.centre().map(Point::elevation).orElse((bottom + top) / 2);
            half = Math.max(half, piece.end().station());
            if (middle > bottom && middle < top) {
                half = Math.max(half, section.at(middle).surfaceWidth() / 2);
            }
        }
        return 2 * half;
    }

    void write() {
        for (WallPiece piece : section.construction()) {
            // A level bench is dry until the water is above it.
            if (section.isFullAt(level.value()) || piece.start().elevation() < level.value() * (1 - 1e-12)) {
                write(piece);
            }
        }
    }

    /** Returns the formula of A. */
    String area() {
        return twice(areas, "ΣS", Text.of("sum of the areas", "somme des aires"), Quantity.AREA.of(areaBelow));
    }

    /** Returns the formula of P. */
    String perimeter() {
        return twice(arcs, "Σℓ", Text.of("sum of the lengths", "somme des longueurs"), Quantity.LENGTH.of(lengthBelow));
    }

    private String twice(List<String> terms, String sum, Text label, Measure value) {
        if (terms.size() > MOST_TERMS) {
            recorder.quote(lengths.marked(sum), label, value);
            return "2·" + term(lengths.marked(sum));
        }
        return terms.size() == 1 ? "2·" + terms.get(0) : "2·(" + String.join(" + ", terms) + ")";
    }

    private void write(WallPiece piece) {
        number++;
        Text kind = switch (piece.kind()) {
            case LINE -> Text.of("line", "segment");
            case ARC -> Text.of("arc");
            default -> Text.of("curve", "courbe");
        };
        name = (number == 1 ? Text.of("right half, {0} {1}", "moitié droite, {0} {1}") : Text.of("{0} {1}"))
                .with(kind, number);
        boolean cut = piece.end().elevation() > level.value() && !section.isFullAt(level.value());
        Wetted wetted = section.at(level.value());
        Span span = cut
                ? new Span(
                        true,
                        new Point(wetted.surfaceWidth() / 2, level.value()),
                        wetted.perimeter() / 2 - lengthBelow,
                        wetted.area() / 2 - areaBelow)
                : new Span(false, piece.end(), piece.length(), piece.area());
        switch (piece.kind()) {
            case LINE -> line(span);
            case ARC -> arc(piece, span);
            default -> curve(span);
        }
        areaBelow += span.area();
        lengthBelow += span.length();
    }

    /** The wetted part of a piece, which the surface may cut short. */
    private record Span(boolean cut, Point end, double length, double area) {}

    private void line(Span span) {
        Coordinate top = top(span);
        Coordinate side = side(span, () -> {
            double run = (span.end().station() - x.value()) / (level.value() - y.value());
            String slope = lengths.marked(indexed("t", number));
            recorder.quote(slope, label("run per unit of rise", "fruit"), Quantity.SIDE_SLOPE.of(run));
            return (x.term().isEmpty() ? "" : x.term() + " + ") + term(slope) + "·" + top.minus(y);
        });
        if (top.equals(y) || side.equals(x)) {
            length(bare(top.equals(y) ? side.gap(x) : top.gap(y)), span);
        } else {
            length("√(" + side.gap(x) + "² + " + top.gap(y) + "²)", span);
        }
        if (!top.equals(y) && span.area() > 0) {
            area(side.equals(x) ? x.term() + "·" + top.gap(y) : underChord(side, top), span);
        }
        x = side;
        y = top;
    }

    private void arc(WallPiece piece, Span span) {
        Point centre = piece.centre().orElseThrow();
        Coordinate across = isSame(centre.station(), 0)
                ? Coordinate.ZERO
                : measured(
                        "xc",
                        label("centre, from the axis", "abscisse du centre"),
                        centre.station(),
                        each -> each.centre().map(Point::station).orElse(Double.NaN));
        Coordinate up = measured(
                "yc",
                across.equals(Coordinate.ZERO)
                        ? label("centre, on the axis, above the invert", "hauteur du centre, situé sur l’axe")
                        : label("centre, above the invert", "hauteur du centre"),
                centre.elevation(),
                each -> each.centre().map(Point::elevation).orElse(Double.NaN));
        Coordinate radius = measured("r", label("radius", "rayon"), piece.radius(), WallPiece::radius);
        Coordinate top = top(span);
        boolean outward =
                piece.start().station() + span.end().station() >= 2 * centre.station() - 1e-9 * radius.value();
        Coordinate side = side(
                span,
                () -> (across.term().isEmpty() ? "" : across.term() + (outward ? " + " : " − ")) + "√(" + radius.term()
                        + "² − " + top.gap(up) + "²)");
        String angle = indexed("θ", number);
        Measure turn = Quantity.ANGLE.of(span.length() / piece.radius());
        recorder.step(
                angle,
                Text.of("{0} ({1})").with(label("angle at the centre", "angle au centre"), turn),
                turn(bearing(up, radius, y), bearing(up, radius, top)),
                turn);
        length(radius.term() + "·" + term(angle), span);
        String segment = radius.term() + "²·(" + term(angle) + " − sin(" + term(angle) + "))/2";
        area(side.plus(x).isEmpty() ? segment : underChord(side, top) + (outward ? " + " : " − ") + segment, span);
        x = side;
        y = top;
    }

    /** Returns the angle between the downward vertical and the radius that reaches a height. */
    private String bearing(Coordinate centre, Coordinate radius, Coordinate height) {
        double drop = centre.value() - height.value();
        if (isSame(Math.abs(drop), radius.value())) {
            return drop > 0 ? "" : "π";
        }
        return isSame(drop, 0) ? "π/2" : "acos(" + centre.minus(height) + "/" + radius.term() + ")";
    }

    private static String turn(String from, String to) {
        if (from.equals("π/2") && to.equals("π")) {
            return "π/2";
        }
        return from.isEmpty() ? to : to + " − " + from;
    }

    private void curve(Span span) {
        y = top(span);
        x = side(new Span(false, span.end(), span.length(), span.area()), () -> "");
        Text integrated = Text.of("{0}, by integration", "{0}, par intégration");
        arcs.add(term(symbol("ℓ")));
        recorder.quote(symbol("ℓ"), integrated.with(lengthLabel()), Quantity.LENGTH.of(span.length()));
        areas.add(term(symbol("S")));
        recorder.quote(symbol("S"), integrated.with(areaLabel()), Quantity.AREA.of(span.area()));
    }

    private Coordinate top(Span span) {
        double height = span.end().elevation();
        if (isSame(height, y.value()) && !span.cut()) {
            return y;
        }
        return isSame(height, level.value())
                ? level
                : measured(
                        "y",
                        label("end, above the invert", "hauteur de l’extrémité"),
                        height,
                        each -> each.end().elevation());
    }

    /** The surface is where a formula says; the wall's own corners are part of its definition. */
    private Coordinate side(Span span, Supplier<String> atSurface) {
        double station = span.end().station();
        if (isSame(station, x.value())) {
            return x;
        }
        if (!span.cut()) {
            return isSame(station, 0)
                    ? Coordinate.ZERO
                    : measured(
                            "x",
                            label("end, from the axis", "abscisse de l’extrémité"),
                            station,
                            each -> each.end().station());
        }
        Text label = label("half width at the surface", "demi-largeur au miroir");
        recorder.step(symbol("x"), label, atSurface.get(), Quantity.LENGTH.of(station));
        return new Coordinate(term(symbol("x")), station);
    }

    private Coordinate measured(String letter, Text label, double metres, ToDoubleFunction<WallPiece> measure) {
        String symbol = symbol(letter);
        Optional<String> share = lengths.share(metres, other -> {
            List<WallPiece> pieces = other.section().construction();
            return number <= pieces.size() ? measure.applyAsDouble(pieces.get(number - 1)) : Double.NaN;
        });
        if (share.isPresent()) {
            recorder.step(symbol, label, share.get(), Quantity.LENGTH.of(metres));
        } else {
            recorder.quote(symbol, label, Quantity.LENGTH.of(isSame(metres, 0) ? 0 : metres));
        }
        return new Coordinate(term(symbol), metres);
    }

    private String underChord(Coordinate side, Coordinate top) {
        return x.plus(side) + "·" + top.gap(y) + "/2";
    }

    private void length(String formula, Span span) {
        recorder.step(symbol("ℓ"), lengthLabel(), formula, Quantity.LENGTH.of(span.length()));
        arcs.add(term(symbol("ℓ")));
    }

    private void area(String formula, Span span) {
        recorder.step(symbol("S"), areaLabel(), formula, Quantity.AREA.of(span.area()));
        areas.add(term(symbol("S")));
    }

    private static String bare(String difference) {
        return difference.startsWith("(") ? difference.substring(1, difference.length() - 1) : difference;
    }

    private boolean isSame(double one, double other) {
        return Math.abs(one - other) <= 1e-12 * level.value();
    }

    private String symbol(String letter) {
        return lengths.marked(indexed(letter, number));
    }

    private Text lengthLabel() {
        return label("wetted length", "longueur mouillée");
    }

    private Text areaLabel() {
        return label("area between it and the axis", "aire entre la paroi et l’axe");
    }

    private Text label(String english, String french) {
        return Text.of("{0}: {1}", "{0} : {1}").with(name, Text.of(english, french));
    }
}

package io.conduitflow.report.steps;

import static io.conduitflow.report.steps.StepRecorder.agree;
import static io.conduitflow.report.steps.StepRecorder.term;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.report.drawing.Outline;
import io.conduitflow.report.text.Labels;
import java.util.Optional;

/**
 * Works out the wetted area and perimeter. A formula is shown wherever the section's own values obey it, so a plugin's
 * or a surveyed trapezoid gets one too. Any other wall is added up piece by piece, or quoted if it tells no pieces.
 */
public final class GeometrySteps {
    private final DimensionSteps lengths;
    private final StepRecorder recorder;
    private final Section section;
    private final double depth;
    private final Wetted wetted;
    private final boolean full;

    public GeometrySteps(DimensionSteps lengths, double depth) {
        this.lengths = lengths;
        this.recorder = lengths.recorder();
        this.section = lengths.section();
        this.depth = depth;
        this.wetted = section.at(depth);
        this.full = section.isFullAt(depth);
    }

    /** Tells whether the section is added up piece by piece. */
    public boolean isByPieces() {
        return !isCircle() && trapezoid().isEmpty() && !section.construction().isEmpty();
    }

    /** Adds A and P to a recorder that knows the dimensions. */
    public void write() {
        String level = lengths.depth(depth);
        Optional<Trapezoid> trapezoid = trapezoid();
        if (isCircle()) {
            writeCircle(term(level));
        } else if (trapezoid.isPresent()) {
            writeTrapezoid(trapezoid.get(), term(level));
        } else if (isByPieces()) {
            ConstructionSteps pieces = new ConstructionSteps(lengths, level, depth);
            pieces.write();
            both(pieces.area(), pieces.perimeter());
        } else {
            Text quoted = Text.of("{0}, from the geometry of the wall", "{0}, d’après la géométrie de la paroi");
            recorder.quote(
                    lengths.marked("A"),
                    quoted.with(lengths.named(Labels.WETTED_AREA)),
                    Quantity.AREA.of(wetted.area()));
            recorder.quote(
                    lengths.marked("P"),
                    quoted.with(lengths.named(Labels.WETTED_PERIMETER)),
                    Quantity.LENGTH.of(wetted.perimeter()));
        }
    }

    /** Adds A and P, and their coefficients where the section is added up piece by piece. */
    public void writeWithCoefficients() {
        write();
        if (isByPieces()) {
            writeCoefficients("");
        }
    }

    /** Adds A and P in terms of the width and of the height, unless a length's own are written otherwise. */
    public void writeCoefficients(String except) {
        boolean closed = section.height().isPresent();
        Optional<String> width = closed
                ? Optional.of(lengths.symbolOf(
                        ConstructionSteps.greatestWidth(section), "W", Text.of("greatest width", "largeur maximale")))
                : lengths.lengths().stream().map(lengths::symbol).findFirst();
        width.filter(symbol -> !symbol.equals(except)).ifPresent(this::writeCoefficientsIn);
        String height = closed ? lengths.height() : lengths.depth(depth);
        if (!height.equals(except) && !width.equals(Optional.of(height))) {
            writeCoefficientsIn(height);
        }
    }

    private void writeCoefficientsIn(String length) {
        writeCoefficients(lengths.marked("A") + "/" + length + "²", lengths.marked("P") + "/" + length, length);
    }

    /** Adds A and P over a length, under two symbols. */
    public void writeCoefficients(String area, String perimeter, String length) {
        double size = recorder.value(length);
        recorder.step(
                area,
                Text.of("wetted area in terms of {0}", "section mouillée rapportée à {0}")
                        .with(length + "²"),
                term(lengths.marked("A")) + "/" + term(length) + "²",
                Quantity.NUMBER.of(wetted.area() / (size * size)));
        recorder.step(
                perimeter,
                Text.of("wetted perimeter in terms of {0}", "périmètre mouillé rapporté à {0}")
                        .with(length),
                term(lengths.marked("P")) + "/" + term(length),
                Quantity.NUMBER.of(wetted.perimeter() / size));
    }

    private double halfAngle() {
        return Math.acos(1 - 2 * depth / section.height().orElse(Double.NaN));
    }

    private boolean isCircle() {
        double diameter = section.height().orElse(Double.NaN);
        double angle = halfAngle();
        return agrees(diameter * diameter * (angle - Math.sin(angle) * Math.cos(angle)) / 4, diameter * angle);
    }

    private void writeCircle(String level) {
        String diameter = term(lengths.height());
        if (full) {
            both("π·" + diameter + "²/4", "π·" + diameter);
            return;
        }
        recorder.step(
                "θ",
                Text.of("half angle of the wetted arc", "demi-angle de l’arc mouillé"),
                "acos(1 − 2·" + level + "/" + diameter + ")",
                Quantity.ANGLE.of(halfAngle()));
        both(diameter + "²·({θ} − sin({θ})·cos({θ}))/4", diameter + "·{θ}");
    }

    private record Trapezoid(double floor, double top, double slope) {}

    /** A wall that has a piece of its own under the water, as a haunch is, is better told piece by piece. */
    private Optional<Trapezoid> trapezoid() {
        double floor = Outline.floorWidth(section, depth);
        double top = section.at(full ? Math.nextDown(depth) : depth).surfaceWidth();
        double slope = agree(top, floor) ? 0 : (top - floor) / (2 * depth);
        boolean misnames = (floor > 0 && standsForAnother(lengths.marked("b"), floor))
                || (slope != 0 && standsForAnother("m", slope));
        return !misnames
                        && agrees(
                                (floor + top) * depth / 2, floor + 2 * depth * Math.hypot(1, slope) + (full ? top : 0))
                ? Optional.of(new Trapezoid(floor, top, slope))
                : Optional.empty();
    }

    private boolean standsForAnother(String symbol, double value) {
        return lengths.all().stream()
                .anyMatch(each -> lengths.symbol(each).equals(symbol) && !agree(lengths.value(each), value));
    }

    private void writeTrapezoid(Trapezoid shape, String level) {
        String floor = shape.floor() == 0
                ? ""
                : term(lengths.symbolOf(shape.floor(), "b", Text.of("bottom width", "largeur au fond")));
        if (shape.slope() == 0) {
            both(floor + "·" + level, full ? "2·(" + floor + " + " + level + ")" : floor + " + 2·" + level);
            return;
        }
        recorder.quote("m", Text.of("side slope", "fruit des parois"), Quantity.SIDE_SLOPE.of(shape.slope()));
        String sides = "2·" + level + "·√(1 + {m}²)";
        String plus = floor.isEmpty() ? "" : floor + " + ";
        if (full && recorder.holds(lengths.marked("a"), shape.top())) {
            String bases = term(lengths.marked("a")) + (floor.isEmpty() ? "" : " + " + floor);
            both((floor.isEmpty() ? bases : "(" + bases + ")") + "·" + level + "/2", bases + " + " + sides);
            return;
        }
        both(
                floor.isEmpty() ? "{m}·" + level + "²" : "(" + plus + "{m}·" + level + ")·" + level,
                full ? (floor.isEmpty() ? "" : "2·" + plus) + "2·{m}·" + level + " + " + sides : plus + sides);
    }

    private boolean agrees(double area, double perimeter) {
        return agree(area, wetted.area()) && agree(perimeter, wetted.perimeter());
    }

    private void both(String area, String perimeter) {
        recorder.step(lengths.marked("A"), lengths.named(Labels.WETTED_AREA), area, Quantity.AREA.of(wetted.area()));
        recorder.step(
                lengths.marked("P"),
                lengths.named(Labels.WETTED_PERIMETER),
                perimeter,
                Quantity.LENGTH.of(wetted.perimeter()));
    }
}

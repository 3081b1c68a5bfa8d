package io.conduitflow.report;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.friction.Regime;
import io.conduitflow.core.shared.RegimeLimits;
import io.conduitflow.design.Reading;
import io.conduitflow.report.drawing.MoodyZones;
import io.conduitflow.report.shared.ColebrookWhite;
import io.conduitflow.report.shared.Conduit;
import io.conduitflow.report.shared.Lists;
import io.conduitflow.report.svg.Canvas;
import io.conduitflow.report.svg.Font;
import io.conduitflow.report.svg.Frame;
import io.conduitflow.report.svg.Legend;
import io.conduitflow.report.svg.Marker;
import io.conduitflow.report.svg.Pen;
import io.conduitflow.report.svg.Pixel;
import io.conduitflow.report.svg.Scale;
import io.conduitflow.report.wording.Digits;
import io.conduitflow.report.wording.Words;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.FrictionFactor;
import io.conduitflow.solvers.Solution;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * The Moody chart, with operating points or readings. Its axes grow to hold every point. Immutable.
 *
 * <pre>{@code
 * String svg = MoodyPlot.colebrook().withPoint(solution.state()).svg(Style.english());
 * }</pre>
 */
public final class MoodyPlot {
    private static final double HEIGHT = 340;
    private static final double RIGHT = 584;
    private static final int CROWD = 2000;
    private static final double LAST_UNCERTAIN = 4000;
    private static final List<Double> WALLS =
            List.of(0.05, 0.02, 0.01, 0.005, 0.002, 0.001, 5e-4, 2e-4, 1e-4, 5e-5, 1e-5, 1e-6);
    private static final String CRITICAL_ZONE = "#e3e0dc";
    private static final Pen ROUGH = Pen.of("#6f9cc2", 1);
    private static final Pen SMOOTH = Pen.of(Pen.BLUE, 1.8);
    private static final Pen LAMINAR = Pen.of(Pen.INK, 1.5);
    private static final Parameter FACTOR =
            Parameter.of("friction-factor", Quantity.NUMBER, Range.positive(), Text.of("f"));

    private final Text title;
    private final DoubleBinaryOperator law;
    private final List<Double> walls;
    private final List<Series> series;
    private final Optional<Conduit> conduit;

    private record Spot(double reynolds, double factor) {}

    /** Points, with the relative roughness whose curve goes with them. */
    private record Series(Text label, List<Spot> points, OptionalDouble wall) {}

    private MoodyPlot(
            Text title, DoubleBinaryOperator law, List<Double> walls, List<Series> series, Optional<Conduit> conduit) {
        this.conduit = conduit;
        this.title = title;
        this.law = law;
        this.walls = walls;
        this.series = series;
    }

    /** Returns the classic chart, whose curves are Colebrook-White's. */
    public static MoodyPlot colebrook() {
        return new MoodyPlot(
                Text.of("Colebrook-White"), ColebrookWhite::frictionFactor, WALLS, List.of(), Optional.empty());
    }

    /** Returns the chart of a law that takes a roughness or no parameter, and the classic chart for any other law. */
    public static MoodyPlot of(FrictionLaw law) {
        if (!canChart(law)) {
            return colebrook();
        }
        List<Double> walls = law.requiredParameters() == 0 ? List.of() : WALLS;
        return new MoodyPlot(law.title(), law::frictionFactor, walls, List.of(), Optional.empty());
    }

    /**
     * Returns the chart of a law with one of its own points.
     *
     * @throws InvalidInputException if the law has no value there
     */
    public static MoodyPlot of(FrictionLaw law, double reynolds, double relativeRoughness) {
        double factor = FrictionFactor.of(law, reynolds, relativeRoughness).value();
        return of(law).withPoint(Words.OPERATING_POINT, reynolds, factor, OptionalDouble.of(relativeRoughness));
    }

    /** Tells whether a law has curves of its own: it takes a roughness, or no parameter. */
    public static boolean canChart(FrictionLaw law) {
        return law.requiredParameters() == 0
                || (law.requiredParameters() == 1
                        && law.parameters().stream()
                                .anyMatch(each -> each.name().equals(Parameters.ROUGHNESS.name())));
    }

    /** Tells whether the points of a wall lie on the curves of its law, as those of Manning's n do not. */
    static boolean explains(Friction friction) {
        return canChart(friction.law())
                && (friction.law().requiredParameters() == 0
                        || friction.parameters().has(Parameters.ROUGHNESS));
    }

    /** Returns this chart with a state as an operating point, and the curve of its wall if that has a roughness. */
    public MoodyPlot withPoint(FlowState state) {
        return withPoint(Words.OPERATING_POINT, state);
    }

    /** Returns this chart with a state under a name of its own. */
    public MoodyPlot withPoint(Text label, FlowState state) {
        if (state.section().isDivided()) {
            throw new InvalidInputException(
                    "banks",
                    Text.of(
                            "a divided section has no point on the Moody chart: each zone has its own Re and relative roughness",
                            "une section divisée n’a pas de point sur le diagramme de Moody : chaque zone a son Re et sa rugosité relative"));
        }
        OptionalDouble roughness = state.friction().roughness();
        OptionalDouble wall = roughness.isEmpty()
                ? roughness
                : OptionalDouble.of(roughness.getAsDouble() / state.hydraulicDiameter());
        return withPoint(label, state.reynolds(), state.frictionFactor(), wall);
    }

    private MoodyPlot withPoint(Text name, double reynolds, double factor, OptionalDouble wall) {
        Text label = wall.isEmpty()
                ? Text.of("{0}: Re = {1}, f = {2}", "{0}\u00a0: Re = {1}\u00a0; f = {2}")
                : Text.of("{0}: Re = {1}, f = {2}, ε/Dh = {3}", "{0}\u00a0: Re = {1}\u00a0; f = {2}\u00a0; ε/Dh = {3}");
        return with(new Series(
                label.with(name, reynolds, factor, wall.orElse(0)), List.of(new Spot(reynolds, factor)), wall));
    }

    /**
     * Returns this chart with one more set of readings, which has a marker of its own.
     *
     * @throws InvalidInputException if a reading's Re or f is beyond the magnitudes that can be drawn
     */
    public MoodyPlot withReadings(Text label, List<Reading> readings) {
        List<Spot> points = readings.stream()
                .map(each ->
                        new Spot(Parameters.REYNOLDS.require(each.reynolds()), FACTOR.require(each.frictionFactor())))
                .toList();
        return with(new Series(label, points, OptionalDouble.empty()));
    }

    private MoodyPlot with(Series more) {
        return new MoodyPlot(title, law, walls, Lists.plus(series, more), conduit);
    }

    /** Returns this chart under the name and the size of the section of a solution. */
    public MoodyPlot namedAfter(Solution solution) {
        return new MoodyPlot(title, law, walls, series, Optional.of(Conduit.of(solution)));
    }

    /** Returns the picture as an SVG document. */
    public String svg(Style style) {
        return draw(style.typeset());
    }

    private String draw(Style style) {
        Canvas canvas = new Canvas(
                style.language(), Text.of("Moody chart", "Diagramme de Moody").render(style), subtitle(style));
        double top = canvas.cursor() + 12;
        Frame frame = new Frame(
                canvas,
                scale(Spot::reynolds, 600, 1e8, Frame.LEFT, RIGHT),
                scale(Spot::factor, 0.005, 0.11, top + HEIGHT, top));
        canvas.advance(12 + HEIGHT + Frame.FOOT);
        Legend legend = new Legend();
        boolean hasSmoothWall = Double.isFinite(law.applyAsDouble(1e5, 0));
        boolean hasZones = hasSmoothWall && !walls.isEmpty();
        if (hasZones) {
            new MoodyZones(frame, law, LAST_UNCERTAIN).draw();
        }
        axes(frame, style);
        frame.curve(frame.sampled(frame.x().least(), ColebrookWhite.LAST_LAMINAR, reynolds -> 64 / reynolds), LAMINAR);
        legend.line(LAMINAR, Text.of("Laminar, 64/Re", "Laminaire, 64/Re").render(style));
        if (hasSmoothWall) {
            frame.curve(turbulent(frame, 0), SMOOTH);
            legend.line(SMOOTH, Text.of("Smooth wall", "Paroi lisse").render(style));
        }
        if (!walls.isEmpty()) {
            roughWalls(frame, style);
            legend.line(ROUGH, Text.of("Rough walls", "Parois rugueuses").render(style));
        }
        legend.area(CRITICAL_ZONE, Text.of("Critical zone", "Zone critique").render(style));
        if (hasZones) {
            zones(legend, style);
        }
        points(frame, legend, style);
        legend.draw(canvas);
        return canvas.finish();
    }

    private String subtitle(Style style) {
        List<String> parts = new ArrayList<>();
        conduit.ifPresent(named -> parts.addAll(
                Captions.conduit(named, style.forColumn(List.of(Quantity.LENGTH.of(Captions.longest(named)))))));
        parts.add(Text.of("turbulent curves by {0}", "courbes turbulentes selon {0}")
                .with(title)
                .render(style));
        return style.heading(Text.of(Captions.list(parts, style)));
    }

    private static void zones(Legend legend, Style style) {
        Text smooth = Text.of("{0}, εVf/ν < {1}").with(Regime.SMOOTH.label(), RegimeLimits.LAST_SMOOTH);
        Text rough = Text.of("{0}, εV/ν > {1}").with(Regime.ROUGH.label(), RegimeLimits.FIRST_ROUGH);
        legend.area(MoodyZones.SMOOTH, style.heading(smooth));
        legend.area(MoodyZones.TRANSITION, style.heading(Text.of("transition")));
        legend.area(MoodyZones.ROUGH, style.heading(rough));
    }

    private Scale scale(ToDoubleFunction<Spot> coordinate, double least, double greatest, double start, double end) {
        DoubleSummaryStatistics values = series.stream()
                .flatMap(each -> each.points().stream())
                .mapToDouble(coordinate)
                .summaryStatistics();
        return new Scale(
                Math.min(least, values.getMin() / 1.2), Math.max(greatest, values.getMax() * 1.2), start, end, true);
    }

    private static void axes(Frame frame, Style style) {
        Scale x = frame.x();
        Scale y = frame.y();
        frame.canvas()
                .fill(
                        Canvas.box(x.at(ColebrookWhite.LAST_LAMINAR), y.end(), x.at(LAST_UNCERTAIN), y.start()),
                        CRITICAL_ZONE);
        frame.fineGrid(x.decadeTicks(4, 1, 2, 5, 3, 4, 6, 7, 8, 9), y.decadeTicks(4, 1, 2, 5, 3, 4, 6, 7, 8, 9));
        frame.horizontalAxis(
                style.heading(Property.REYNOLDS.label()) + " Re",
                x.decadeTicks(36, 1),
                value -> Digits.powerOfTen(Math.round(Math.log10(value))));
        frame.verticalAxis(
                style.heading(Property.FRICTION_FACTOR.label()) + " f (Darcy)",
                y.decadeTicks(18, 1, 2, 5, 3, 4, 1.5, 6, 8),
                Captions.ticks(style));
        frame.border();
    }

    /** Draws the curves whose labels have room in the margin. */
    private void roughWalls(Frame frame, Style style) {
        double lastLabel = Double.NEGATIVE_INFINITY;
        for (double wall : walls) {
            double end = law.applyAsDouble(frame.x().greatest(), wall);
            double row = frame.y().at(end);
            if (frame.y().holds(end) && row - lastLabel >= 13) {
                frame.curve(turbulent(frame, wall), ROUGH);
                frame.canvas()
                        .text(RIGHT + 6, row + 4, Captions.ticks(style).apply(wall), Font.SMALL, Canvas.Anchor.START);
                lastLabel = row;
            }
        }
        String name = style.heading(Parameters.RELATIVE_ROUGHNESS.label()) + " ε/Dh";
        frame.canvas()
                .uprightText(
                        Canvas.WIDTH - Canvas.MARGIN - 4,
                        (frame.y().start() + frame.y().end()) / 2,
                        name,
                        Font.PLAIN);
    }

    private void points(Frame frame, Legend legend, Style style) {
        boolean crowded = series.stream().mapToInt(each -> each.points().size()).sum() > CROWD;
        for (int i = 0; i < series.size(); i++) {
            Series each = series.get(i);
            Marker marker = new Marker(i);
            each.wall().stream()
                    .filter(wall -> wall > 0)
                    .forEach(wall -> frame.curve(turbulent(frame, wall), Pen.of(marker.colour(), 1.3)));
            boolean alone = each.points().size() == 1;
            for (Spot point : each.points()) {
                Pixel at = frame.at(point.reynolds(), point.factor());
                if (alone) {
                    frame.guides(at, marker.colour());
                }
                if (crowded && !alone) {
                    marker.drawInCrowd(frame.canvas(), at, 1.5);
                } else {
                    marker.draw(frame.canvas(), at, alone ? 4.5 : 2.8);
                }
            }
            legend.marker(marker, style.heading(each.label()));
        }
    }

    private List<Pixel> turbulent(Frame frame, double wall) {
        return frame.sampled(
                ColebrookWhite.FIRST_TURBULENT, frame.x().greatest(), reynolds -> law.applyAsDouble(reynolds, wall));
    }
}

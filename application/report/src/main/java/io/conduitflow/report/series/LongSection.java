package io.conduitflow.report.series;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.report.Style;
import io.conduitflow.report.svg.Canvas;
import io.conduitflow.report.svg.Font;
import io.conduitflow.report.svg.Frame;
import io.conduitflow.report.svg.Legend;
import io.conduitflow.report.svg.Marker;
import io.conduitflow.report.svg.Pen;
import io.conduitflow.report.svg.Pixel;
import io.conduitflow.report.svg.Scale;
import io.conduitflow.units.notation.TextUnit;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The drawing of a water surface along its bed. Stations, levels and depths are in m, and each list runs downstream.
 *
 * @param details the phrases of the line under the title
 */
public record LongSection(Text title, List<Text> details, List<Bed> beds, List<Surface> surfaces, List<Step> jumps) {
    private static final double HEIGHT = 320;
    private static final String WATER = "#d5e8f7";
    private static final String GROUND = "#ebe5da";
    private static final Pen WALL = Pen.of(Pen.INK, 1.8);
    private static final Pen CROWN = Pen.of(Pen.GREY, 1.8);
    private static final Pen BANKS = Pen.of(Pen.GREY, 1).dashed("10 3");
    private static final Pen SURFACE = Pen.of(Pen.BLUE, 2);
    private static final Pen ENERGY = Pen.of("#7b3294", 1.2).dashed("9 3 2 3");
    private static final Pen NORMAL = Pen.of(Pen.GREEN, 1.2).dashed("6 4");
    private static final Pen CRITICAL = Pen.of(Pen.ORANGE, 1.3).dashed("2 3");
    private static final Marker JUMP = new Marker(0);

    /** One reach, with the heights over its invert of the lines that follow it. Any of those lists may be empty. */
    public record Bed(
            double from,
            double to,
            double upstreamLevel,
            double downstreamLevel,
            List<Double> crown,
            List<Double> banks,
            List<Double> normalDepths,
            List<Double> criticalDepths) {}

    /** One named curve, in the bed of that index. */
    public record Surface(Text name, int bed, List<Levels> points) {}

    /** The levels at one station. */
    public record Levels(double station, double bed, double water, double energy) {}

    /** The middle of a jump. */
    public record Step(double station, double level) {}

    /** Returns the picture as an SVG document. */
    public String svg(Style reader) {
        Style style = reader.typeset();
        Canvas canvas = SeriesPlot.headed(title, details, style, style);
        Frame frame = axes(canvas, style);
        Legend legend = new Legend();
        List<Levels> points =
                surfaces.stream().flatMap(surface -> surface.points().stream()).toList();
        legend.line(
                SURFACE,
                style.heading(
                        beds.stream().anyMatch(bed -> !bed.crown().isEmpty())
                                ? Text.of("water or hydraulic grade line", "ligne d’eau ou piézométrique")
                                : Text.of("water surface", "ligne d’eau")));
        legend.line(ENERGY, style.heading(Text.of("energy line", "ligne de charge")));
        parallels(
                frame, legend, Bed::normalDepths, NORMAL, style.heading(Text.of("normal depth", "profondeur normale")));
        parallels(
                frame,
                legend,
                Bed::criticalDepths,
                CRITICAL,
                style.heading(Text.of("critical depth", "profondeur critique")));
        parallels(frame, legend, Bed::crown, CROWN, style.heading(Text.of("crown", "voûte")));
        parallels(frame, legend, Bed::banks, BANKS, style.heading(Text.of("top of the banks", "haut des berges")));
        canvas.curve(line(frame, points, Levels::bed), WALL);
        legend.line(WALL, style.heading(Text.of("bed", "fond")));
        canvas.curve(line(frame, points, Levels::energy), ENERGY);
        canvas.curve(line(frame, points, Levels::water), SURFACE);
        jumps.forEach(jump -> JUMP.draw(canvas, frame.at(jump.station(), jump.level()), 4));
        if (!jumps.isEmpty()) {
            legend.marker(JUMP, style.heading(Text.of("jump", "ressaut")));
        }
        names(frame, style);
        frame.border();
        canvas.advance(HEIGHT + 24 + Frame.FOOT);
        legend.draw(canvas);
        return canvas.finish();
    }

    /** Draws the ground, the water and the axes over them, and returns a frame that takes metres. */
    private Frame axes(Canvas canvas, Style style) {
        double top = canvas.cursor() + 24;
        DoubleSummaryStatistics levels = levels();
        double margin = (levels.getMax() - levels.getMin()) / 15;
        Frame frame = new Frame(
                canvas,
                Scale.linear(0, beds.get(beds.size() - 1).to(), Frame.LEFT, SeriesPlot.RIGHT),
                Scale.linear(levels.getMin() - margin, levels.getMax() + margin, top + HEIGHT, top));
        TextUnit unit = TextUnit.of(Quantity.LENGTH, 0, style.usesUsUnits());
        Frame shown =
                new Frame(canvas, frame.x().converted(unit::fromSi), frame.y().converted(unit::fromSi));
        shown.horizontalAxis(
                style.heading(Text.of("station ({0})", "abscisse ({0})").with(unit.symbol())),
                shown.x().evenTicks(56),
                SeriesPlot.ticks(style));
        shown.verticalAxis(
                style.heading(Text.of("level ({0})", "cote ({0})").with(unit.symbol())),
                shown.y().evenTicks(26),
                SeriesPlot.ticks(style));
        fill(frame);
        return frame;
    }

    private DoubleSummaryStatistics levels() {
        DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
        for (Bed bed : beds) {
            levels.accept(Math.min(bed.upstreamLevel(), bed.downstreamLevel()));
            Stream.of(bed.crown(), bed.banks(), bed.normalDepths(), bed.criticalDepths())
                    .flatMap(List::stream)
                    .forEach(height -> levels.accept(Math.max(bed.upstreamLevel(), bed.downstreamLevel()) + height));
        }
        surfaces.forEach(surface -> surface.points().forEach(point -> levels.accept(point.energy())));
        return levels;
    }

    /** The water stops at a crown, though its grade line runs above it. */
    private void fill(Frame frame) {
        List<Pixel> water = new ArrayList<>();
        List<Pixel> ground = new ArrayList<>();
        for (Surface surface : surfaces) {
            double roof = beds.get(surface.bed()).crown().stream().findFirst().orElse(Double.POSITIVE_INFINITY);
            water.addAll(line(frame, surface.points(), point -> Math.min(point.water(), point.bed() + roof)));
        }
        for (Bed bed : beds) {
            ground.addAll(
                    List.of(frame.at(bed.from(), bed.upstreamLevel()), frame.at(bed.to(), bed.downstreamLevel())));
        }
        List<Pixel> floor = List.of(
                new Pixel(frame.x().end(), frame.y().start()),
                new Pixel(frame.x().start(), frame.y().start()));
        water.addAll(floor);
        ground.addAll(floor);
        frame.canvas().fill(water, WATER);
        frame.canvas().fill(ground, GROUND);
    }

    private void parallels(Frame frame, Legend legend, Function<Bed, List<Double>> heights, Pen pen, String label) {
        for (Bed bed : beds) {
            for (double height : heights.apply(bed)) {
                frame.canvas()
                        .curve(
                                List.of(
                                        frame.at(bed.from(), bed.upstreamLevel() + height),
                                        frame.at(bed.to(), bed.downstreamLevel() + height)),
                                pen);
            }
        }
        if (beds.stream().anyMatch(bed -> !heights.apply(bed).isEmpty())) {
            legend.line(pen, label);
        }
    }

    /** Names each curve above the frame, where there is room. */
    private void names(Frame frame, Style style) {
        double top = frame.y().end();
        for (Surface surface : surfaces) {
            double left = frame.x().at(surface.points().get(0).station());
            double right = frame.x()
                    .at(surface.points().get(surface.points().size() - 1).station());
            String name = surface.name().render(style);
            if (right - left > Font.SMALL.width(name) + 4) {
                frame.canvas().text((left + right) / 2, top - 5, name, Font.SMALL, Canvas.Anchor.MIDDLE);
                frame.canvas().line(left, top - 12, left, top, Pen.of(Pen.GREY, 0.7));
                frame.canvas().line(right, top - 12, right, top, Pen.of(Pen.GREY, 0.7));
            }
        }
    }

    private static List<Pixel> line(Frame frame, List<Levels> points, ToDoubleFunction<Levels> level) {
        return points.stream()
                .map(point -> frame.at(point.station(), level.applyAsDouble(point)))
                .toList();
    }
}

package io.conduitflow.report;

import io.conduitflow.core.Measure;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.WallPiece;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.report.drawing.ArcMarks;
import io.conduitflow.report.drawing.DimensionLines;
import io.conduitflow.report.drawing.Outline;
import io.conduitflow.report.shared.Conduit;
import io.conduitflow.report.svg.Canvas;
import io.conduitflow.report.svg.Frame;
import io.conduitflow.report.svg.Legend;
import io.conduitflow.report.svg.Pen;
import io.conduitflow.report.svg.Pixel;
import io.conduitflow.report.svg.Scale;
import io.conduitflow.report.wording.Digits;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.shared.Symbols;
import io.conduitflow.units.notation.TextUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lays out a {@link SectionPlot}. Each dimension has a lane of its own outside the section, so none covers another. */
final class SectionDrawing {
    private static final double GREATEST_ASPECT = 12;
    private static final double GREATEST_HEIGHT = 300;
    private static final double LEAST_FRAME = 200;
    private static final double LANE = 26;
    private static final double PADDING = 22;
    private static final double MARGIN = 46;
    private static final int MOST_LANES = 5;
    private static final int MOST_PIECES = 9;
    private static final double SLOPE_MARK = 70;
    private static final double FREEBOARD = 1.25;

    private static final String WATER = "#c5e1f5";
    private static final String HIGHER_WATER = "#e3f1fb";
    private static final Pen WALL = Pen.of(Pen.INK, 1.8);
    private static final Pen LINING = Pen.of("#c3cad1", 12);
    private static final Pen SURFACE = Pen.of(Pen.BLUE, 1.5);
    private static final Pen CRITICAL = Pen.of(Pen.ORANGE, 1.1).dashed("6 4");

    private final Conduit conduit;
    private final Section section;
    private final List<Double> depths;
    private final List<Double> surfaces;
    private final List<Double> criticalDepths;
    private final Optional<FlowState> flowing;
    private final Style style;
    private final Outline outline;
    private final TextUnit unit;

    SectionDrawing(
            Conduit conduit,
            List<Double> depths,
            List<Double> criticalDepths,
            Optional<FlowState> flowing,
            Style style) {
        this.conduit = conduit;
        this.section = conduit.section();
        this.depths = depths;
        this.surfaces =
                depths.stream().filter(depth -> !section.isFullAt(depth)).toList();
        this.criticalDepths = criticalDepths;
        this.flowing = flowing;
        this.outline = Outline.of(section, openTop());
        Measure extent = Quantity.LENGTH.of(Math.max(outline.top(), outline.right() - outline.left()));
        this.style = style.typeset().forColumn(List.of(extent, Quantity.LENGTH.of(section.invertElevation())));
        this.unit = this.style.unit(extent);
    }

    /** An endless channel is drawn a little above its water; a dry one, to half its floor or to 1 m. */
    private double openTop() {
        if (depths.isEmpty() && criticalDepths.isEmpty()) {
            double floor = Double.isFinite(section.greatestDepth()) ? 0 : Outline.floorWidth(section, 1);
            return floor > 0 ? floor / 2 : 1;
        }
        double deepest = depths.isEmpty() ? criticalDepths.get(0) : depths.get(depths.size() - 1);
        double critical = criticalDepths.isEmpty() ? 0 : Math.min(criticalDepths.get(0), 2 * deepest);
        return FREEBOARD * Math.max(deepest, critical);
    }

    String draw() {
        double aspect = (outline.right() - outline.left()) / outline.top();
        double stretch = stretch(aspect) / stretch(1 / aspect);
        Canvas canvas =
                new Canvas(style.language(), style.heading(conduit.shape().title()), subtitle(stretch));
        List<WallPiece> arcs = stretch == 1 ? arcs() : List.of();
        Frame frame = frame(canvas, stretch, arcs);
        axes(frame);
        List<Pixel> wall = pixels(frame, outline.points());
        stroke(canvas, wall, LINING);
        canvas.fill(wall, Pen.WHITE);
        Legend legend = new Legend();
        water(frame, legend);
        critical(frame, legend);
        stroke(canvas, wall, WALL);
        new ZoneMarks(section.zones(0), outline, flowing, style).draw(frame, legend);
        construction(frame, arcs, legend);
        widths(frame);
        heights(frame);
        legend.draw(canvas);
        return canvas.finish();
    }

    private static double stretch(double aspect) {
        // A traced outline stops a hair short of its top, which must not tip a round aspect over.
        double nearly = aspect * (1 - 1e-6);
        return nearly > GREATEST_ASPECT ? Scale.roundUp(2 * nearly / GREATEST_ASPECT) : 1;
    }

    private String subtitle(double stretch) {
        List<String> parts = new ArrayList<>(Captions.named(conduit.shape().dimensions(), conduit.dimensions(), style));
        flowing.ifPresent(state -> parts.add(Captions.values(state, style, Property.FLOW, Property.GRADIENT)));
        Text scale = Text.of("drawn to scale", "dessin à l’échelle");
        if (stretch > 1) {
            scale = Text.of("heights stretched {0} times", "hauteurs dilatées {0} fois")
                    .with(stretch);
        } else if (stretch < 1) {
            scale = Text.of("widths stretched {0} times", "largeurs dilatées {0} fois")
                    .with(1 / stretch);
        }
        parts.add(scale.render(style));
        return style.heading(Text.of(Captions.list(parts, style)));
    }

    private Frame frame(Canvas canvas, double stretch, List<WallPiece> arcs) {
        double right = Canvas.WIDTH - Canvas.MARGIN;
        double lanes = LANE * (Math.min(surfaces.size(), MOST_LANES) + (hasTop() ? 1 : 0));
        double padding = PADDING + (sideSlope() == 0 ? 0 : SLOPE_MARK);
        double room = right - Frame.LEFT - padding - PADDING - lanes;
        double left = arcs.stream()
                .mapToDouble(arc -> arc.centre().orElseThrow().station())
                .reduce(outline.left(), Math::min);
        double width = outline.right() - left;
        double across = Math.min(room / width, GREATEST_HEIGHT / (outline.top() * stretch));
        double up = across * stretch;
        double above = MARGIN;
        for (double depth : surfaces) {
            above = Math.max(
                    above, (depth - outline.top()) * up + DimensionLines.overhang(depthLabel(depth), depth * up));
        }
        if (hasTop()) {
            above = Math.max(above, DimensionLines.overhang(heightLabel(), section.greatestDepth() * up));
        }
        double height = Math.max(LEAST_FRAME, above + outline.top() * up + MARGIN);
        double top = canvas.cursor() + 10;
        canvas.advance(10 + height + Frame.FOOT);
        double least = left - (padding + (room - width * across) / 2) / across;
        double lowest = -(height - outline.top() * up + MARGIN - above) / 2 / up;
        return new Frame(
                canvas,
                Scale.linear(least, least + (right - Frame.LEFT) / across, Frame.LEFT, right),
                Scale.linear(lowest, lowest + height / up, top + height, top));
    }

    /** Returns the arcs that are few enough, and whose centres are near enough, to be drawn. A circle needs none. */
    private List<WallPiece> arcs() {
        List<WallPiece> pieces = section.construction();
        if (pieces.size() == 1 || pieces.size() > MOST_PIECES) {
            return List.of();
        }
        return pieces.stream()
                .filter(piece -> piece.centre()
                        .filter(centre -> centre.station() >= 5 * outline.left()
                                && centre.station() <= outline.right()
                                && centre.elevation() >= 0
                                && centre.elevation() <= outline.top() * (1 + 1e-6))
                        .isPresent())
                .toList();
    }

    /** Arcs are numbered as the pieces of the wall are in a note. */
    private void construction(Frame frame, List<WallPiece> arcs, Legend legend) {
        ArcMarks marks = new ArcMarks(frame);
        List<WallPiece> pieces = section.construction();
        for (int i = 0; i < Math.min(pieces.size(), MOST_PIECES); i++) {
            WallPiece piece = pieces.get(i);
            if (piece.centre().isPresent() && pieces.size() > 1 && pieces.size() <= MOST_PIECES) {
                char index = (char) ('₁' + i);
                if (arcs.stream().anyMatch(arc -> arc.start().equals(piece.start()))) {
                    marks.draw(piece, "r" + index, "θ" + index);
                }
                String radius = Captions.equation("r" + index, Quantity.LENGTH.of(piece.radius()), style);
                String angle = Captions.equation("θ" + index, Quantity.ANGLE.of(piece.angle()), style);
                legend.line(ArcMarks.RADIUS, Captions.list(List.of(radius, angle), style));
            }
        }
    }

    private double sideSlope() {
        return conduit.dimensions().getOrDefault("side-slope", 0.0);
    }

    private boolean hasTop() {
        return Double.isFinite(section.greatestDepth());
    }

    private void axes(Frame frame) {
        double invert = section.invertElevation();
        Text up = invert == 0
                ? Text.of("height above invert", "hauteur au-dessus du fond")
                : Text.of("elevation", "cote");
        Frame inUnit = new Frame(
                frame.canvas(),
                frame.x().converted(unit::fromSi),
                frame.y().converted(height -> unit.fromSi(invert + height)));
        inUnit.horizontalAxis(
                Captions.axis(Text.of("station", "abscisse"), unit, style),
                inUnit.x().evenTicks(48),
                Captions.ticks(style));
        inUnit.verticalAxis(
                Captions.axis(up, unit, style),
                inUnit.y().evenTicks(28).stream()
                        .filter(tick -> tick >= unit.fromSi(invert - 1e-9 * outline.top()))
                        .toList(),
                Captions.ticks(style));
        frame.border();
    }

    private void stroke(Canvas canvas, List<Pixel> wall, Pen pen) {
        if (outline.closed()) {
            canvas.loop(wall, pen);
        } else {
            canvas.curve(wall, pen);
        }
    }

    private void water(Frame frame, Legend legend) {
        for (int i = depths.size() - 1; i >= 0; i--) {
            frame.canvas().fill(pixels(frame, outline.below(depths.get(i))), i == 0 ? WATER : HIGHER_WATER);
        }
        for (int i = 0; i < depths.size(); i++) {
            double depth = depths.get(i);
            Wetted wetted = section.at(depth);
            List<String> parts = new ArrayList<>();
            if (!section.isFullAt(depth)) {
                surface(frame, depth, (i + 1.0) / (surfaces.size() + 1));
                section.height()
                        .ifPresent(
                                height -> parts.add(Captions.equation("ξ", Quantity.RATIO.of(depth / height), style)));
                if (section.invertElevation() != 0) {
                    Text level = Text.of("elevation {0}", "cote {0}");
                    parts.add(level.with(elevation(depth)).render(style));
                }
                parts.add(Captions.equation("B", Quantity.LENGTH.of(wetted.surfaceWidth()), style));
            }
            parts.add(Captions.equation("A", Quantity.AREA.of(wetted.area()), style));
            parts.add(Captions.equation("P", Quantity.LENGTH.of(wetted.perimeter()), style));
            Text name = section.isFullAt(depth)
                    ? Text.of("flowing full", "en charge")
                    : Text.of("water at {0}", "eau à {0}").with(depthLabel(depth));
            legend.area(i == 0 ? WATER : HIGHER_WATER, Captions.labelled(name, Captions.list(parts, style), style));
        }
    }

    /** An elevation needs more figures than a depth does. */
    private String elevation(double depth) {
        return unit.after(style.localised(Digits.trimmed(unit.fromSi(section.invertElevation() + depth), 6)));
    }

    private String depthLabel(double depth) {
        return Captions.equation("h", Quantity.LENGTH.of(depth), style);
    }

    /** Draws a free surface, with the usual triangle at a share of its widest stretch. */
    private void surface(Frame frame, double depth, double share) {
        double[] shores = level(frame, depth, SURFACE);
        int widest = 0;
        for (int i = 2; i + 1 < shores.length; i += 2) {
            if (shores[i + 1] - shores[i] > shores[widest + 1] - shores[widest]) {
                widest = i;
            }
        }
        if (shores.length > 1) {
            Pixel tip = frame.at(shores[widest] + share * (shores[widest + 1] - shores[widest]), depth);
            frame.canvas()
                    .fill(
                            List.of(tip, new Pixel(tip.x() - 5, tip.y() - 8), new Pixel(tip.x() + 5, tip.y() - 8)),
                            Pen.BLUE);
        }
    }

    private double[] level(Frame frame, double depth, Pen pen) {
        double[] shores = outline.shores(depth);
        for (int i = 0; i + 1 < shores.length; i += 2) {
            frame.canvas().curve(List.of(frame.at(shores[i], depth), frame.at(shores[i + 1], depth)), pen);
        }
        return shores;
    }

    private void critical(Frame frame, Legend legend) {
        List<String> values = new ArrayList<>();
        for (double depth : criticalDepths) {
            if (depth <= outline.top()) {
                level(frame, depth, CRITICAL);
                values.add(style.format(Quantity.LENGTH.of(depth)));
            }
        }
        if (!values.isEmpty()) {
            legend.line(
                    CRITICAL, Captions.labelled(Property.CRITICAL_DEPTH.label(), Captions.list(values, style), style));
        }
    }

    private void widths(Frame frame) {
        DimensionLines lines = new DimensionLines(frame);
        double left = outline.left();
        double right = outline.right();
        double[] floor = outline.stationsAt(0);
        double floorWidth = Outline.floorWidth(section, Math.min(outline.top(), section.greatestDepth()));
        double above = frame.y().at(outline.top()) - LANE + (section.isDivided() ? 0 : 4);
        double[] roof = outline.stationsAt(outline.top());
        boolean narrows = sideSlope() < 0 && roof.length > 1 && roof[roof.length - 1] - roof[0] > 1e-6 * floorWidth;
        if (narrows) {
            double last = roof[roof.length - 1];
            lines.across(
                    new Point(roof[0], outline.top()),
                    new Point(last, outline.top()),
                    above,
                    length(last - roof[0], "top-width"));
        } else if (hasTop()) {
            lines.across(
                    new Point(left, outline.elevationAt(left)),
                    new Point(right, outline.elevationAt(right)),
                    above,
                    length(right - left, "top-width", "width", "diameter", "bottom-width"));
        }
        boolean oneFloor =
                floor.length > 1 && Math.abs(floor[floor.length - 1] - floor[0] - floorWidth) < 1e-3 * floorWidth;
        if (oneFloor && (!hasTop() || narrows || floorWidth < (right - left) * (1 - 1e-6))) {
            lines.across(
                    new Point(floor[0], 0),
                    new Point(floor[floor.length - 1], 0),
                    frame.y().at(0) + LANE + 4,
                    length(floorWidth, "bottom-width", "width"));
        }
        // A plugin's side slope may be that of any part of its wall.
        if (sideSlope() != 0
                && floor.length > 0
                && roof.length > 0
                && Math.abs((floor[0] - roof[0]) / outline.top() / sideSlope() - 1) < 1e-4) {
            lines.slope(
                    new Point(floor[0], 0),
                    new Point(roof[0], outline.top()),
                    named(sideSlope(), style.format(Quantity.NUMBER.of(sideSlope())), "side-slope"));
        }
    }

    private void heights(Frame frame) {
        DimensionLines lines = new DimensionLines(frame);
        double right = outline.right();
        double[] floor = outline.stationsAt(0);
        int count = Math.min(surfaces.size(), MOST_LANES);
        double first = frame.x().at(right) + 4 + LANE;
        Point foot = new Point(floor.length == 0 ? right : floor[floor.length - 1], 0);
        if (hasTop()) {
            lines.up(foot, rightShore(section.greatestDepth()), first + count * LANE, heightLabel(), Pen.INK);
        }
        for (int i = count - 1; i >= 0; i--) {
            lines.up(foot, rightShore(surfaces.get(i)), first + i * LANE, depthLabel(surfaces.get(i)), Pen.BLUE);
        }
    }

    private Point rightShore(double depth) {
        double[] shores = outline.shores(depth);
        return new Point(shores.length == 0 ? outline.right() : shores[shores.length - 1], depth);
    }

    private String heightLabel() {
        return length(section.greatestDepth(), "height");
    }

    /** A width that is read off the outline is good to a few figures only. */
    private String length(double metres, String... dimensions) {
        return named(metres, style.result(Quantity.LENGTH.of(metres)), dimensions);
    }

    /** Puts before a value the symbol of the first of some dimensions that has it. */
    private String named(double value, String written, String... dimensions) {
        for (String name : dimensions) {
            for (Parameter dimension : conduit.shape().dimensions()) {
                Double known = conduit.dimensions().get(name);
                if (dimension.name().equals(name) && known != null && Math.abs(value / known - 1) < 1e-3) {
                    String symbol = Symbols.of(conduit.shape(), dimension);
                    return symbol.equals(name) ? written : symbol + " = " + written;
                }
            }
        }
        return written;
    }

    private static List<Pixel> pixels(Frame frame, List<Point> points) {
        return points.stream()
                .map(point -> frame.at(point.station(), point.elevation()))
                .toList();
    }
}

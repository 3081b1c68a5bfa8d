package io.conduitflow.report.series;

import io.conduitflow.core.Measure;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.report.Style;
import io.conduitflow.report.svg.Canvas;
import io.conduitflow.report.svg.Frame;
import io.conduitflow.report.svg.Legend;
import io.conduitflow.report.svg.Marker;
import io.conduitflow.report.svg.PanelBuilder;
import io.conduitflow.report.svg.Pen;
import io.conduitflow.report.svg.Pixel;
import io.conduitflow.report.svg.Ruler;
import io.conduitflow.report.svg.Scale;
import io.conduitflow.units.notation.TextUnit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Curves against one variable, in panels that stand one above another.
 *
 * @param details the phrases of the line under the title
 */
public record SeriesPlot(Text title, List<Text> details, Axis across, List<Panel> panels) {
    private static final double HEIGHT = 300;
    private static final double STACKED_HEIGHT = 190;
    private static final double LEFT = Frame.LEFT + 18;
    static final double RIGHT = Canvas.WIDTH - 2 * Canvas.MARGIN;
    private static final int MOST_DOTS = 60;
    private static final MathContext TICK = new MathContext(9);

    /** The name of an axis, without its unit. A symbol keeps its case. */
    public record Axis(Text label, Quantity quantity, boolean isSymbol) {
        public Axis(Text label, Quantity quantity) {
            this(label, quantity, false);
        }
    }

    /** The curves that share a vertical axis. At least one of their points is finite. */
    public record Panel(Axis up, List<Curve> curves) {}

    /** Returns the picture as an SVG document. */
    public String svg(Style reader) {
        Style style = reader.typeset();
        List<Curve> all =
                panels.stream().flatMap(panel -> panel.curves().stream()).toList();
        Style words = longest() == 0 ? style : style.forColumn(List.of(Quantity.LENGTH.of(longest())));
        Canvas canvas = headed(title, details, style, words);
        List<Text> names = all.stream().map(Curve::label).distinct().toList();
        DoubleSummaryStatistics xs = values(all, Curve.Spot::x);
        TextUnit xUnit = unit(across, xs, style);
        Ruler x = ruler(name(across, xUnit, style), xs, xUnit, 56);
        double height = panels.size() == 1 ? HEIGHT : STACKED_HEIGHT;
        for (Panel panel : panels) {
            DoubleSummaryStatistics ys = values(panel.curves(), Curve.Spot::y);
            TextUnit yUnit = unit(panel.up(), ys, style);
            Ruler y = ruler(name(panel.up(), yUnit, style), ys, yUnit, 26);
            Frame frame = new PanelBuilder(canvas, height, y, ticks(style)).add(x, LEFT, RIGHT);
            for (Curve curve : panel.curves()) {
                List<Pixel> points = curve.points().stream()
                        .map(spot -> frame.at(xUnit.fromSi(spot.x()), yUnit.fromSi(spot.y())))
                        .toList();
                trace(frame, points, curve.look(), new Marker(names.indexOf(curve.label())));
            }
        }
        if (names.size() > 1) {
            legend(all, names, words).draw(canvas);
        }
        return canvas.finish();
    }

    /** Starts a picture under its title. Its details are written in a style of their own. */
    static Canvas headed(Text title, List<Text> details, Style style, Style words) {
        String subtitle = details.stream()
                .map(detail -> detail.render(words))
                .collect(Collectors.joining(Text.of(", ", "\u00a0; ").render(style)));
        return new Canvas(style.language(), style.heading(title), style.heading(Text.of(subtitle)));
    }

    private static Legend legend(List<Curve> all, List<Text> names, Style style) {
        Legend legend = new Legend();
        for (Text name : names) {
            Marker marker = new Marker(names.indexOf(name));
            if (all.stream().allMatch(curve -> !curve.label().equals(name) || curve.look() == Curve.Look.LINE)) {
                legend.line(Pen.of(marker.colour(), 1.8), style.heading(name));
            } else {
                legend.marker(marker, style.heading(name));
            }
        }
        return legend;
    }

    private static void trace(Frame frame, List<Pixel> points, Curve.Look look, Marker marker) {
        if (look != Curve.Look.DOTS) {
            frame.curve(points, Pen.of(marker.colour(), 1.8));
        }
        if (look == Curve.Look.DOTS || (look == Curve.Look.DOTTED_LINE && points.size() <= MOST_DOTS)) {
            points.stream()
                    .filter(point -> Double.isFinite(point.x() + point.y()))
                    .forEach(point -> marker.draw(frame.canvas(), point, 3.2));
        }
    }

    private static DoubleSummaryStatistics values(List<Curve> curves, ToDoubleFunction<Curve.Spot> coordinate) {
        return curves.stream()
                .flatMap(curve -> curve.points().stream())
                .filter(Curve.Spot::isFinite)
                .mapToDouble(coordinate)
                .summaryStatistics();
    }

    /** Returns the greatest length on any axis, whose unit all lengths take; zero if there is none. */
    private double longest() {
        List<Double> lengths = new ArrayList<>();
        for (Panel panel : panels) {
            if (across.quantity() == Quantity.LENGTH) {
                lengths.add(magnitude(values(panel.curves(), Curve.Spot::x)));
            }
            if (panel.up().quantity() == Quantity.LENGTH) {
                lengths.add(magnitude(values(panel.curves(), Curve.Spot::y)));
            }
        }
        return lengths.stream().reduce(Math::max).orElse(0.0);
    }

    private static double magnitude(DoubleSummaryStatistics values) {
        return Math.max(-values.getMin(), values.getMax());
    }

    private TextUnit unit(Axis axis, DoubleSummaryStatistics values, Style style) {
        return TextUnit.of(
                axis.quantity(),
                axis.quantity() == Quantity.LENGTH ? longest() : magnitude(values),
                style.usesUsUnits());
    }

    /** An axis reaches zero unless that would flatten its curves, and ends on round values. */
    private static Ruler ruler(String name, DoubleSummaryStatistics values, TextUnit unit, double tickGap) {
        double least = unit.fromSi(values.getMin());
        double greatest = unit.fromSi(values.getMax());
        if (greatest - least <= 1e-6 * Math.abs(greatest)) {
            double margin = greatest == 0 ? 1 : Math.abs(greatest) / 10;
            return new Ruler(name, least - margin, greatest + margin, tickGap);
        }
        least = least > 0 && least < greatest / 3 ? 0 : least;
        double step = Scale.roundUp((greatest - least) / 12);
        return new Ruler(
                name, Math.floor(least / step + 1e-9) * step, Math.ceil(greatest / step - 1e-9) * step, tickGap);
    }

    private static String name(Axis axis, TextUnit unit, Style style) {
        return (axis.isSymbol() ? axis.label().render(style) : style.heading(axis.label()))
                + (unit.symbol().isEmpty() ? "" : " (" + unit.symbol() + ")");
    }

    static DoubleFunction<String> ticks(Style style) {
        return value -> {
            Measure round = Quantity.NUMBER.of(new BigDecimal(value).round(TICK).doubleValue());
            return style.format(round).replace('-', '−');
        };
    }
}

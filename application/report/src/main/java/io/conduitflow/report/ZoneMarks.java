package io.conduitflow.report;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.geometry.Zone;
import io.conduitflow.report.drawing.Outline;
import io.conduitflow.report.svg.Canvas;
import io.conduitflow.report.svg.Font;
import io.conduitflow.report.svg.Frame;
import io.conduitflow.report.svg.Legend;
import io.conduitflow.report.svg.Pen;
import io.conduitflow.report.svg.Pixel;
import io.conduitflow.solvers.FlowState;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Draws the banks and the other lines of a divided section, and numbers its zones with their walls. */
record ZoneMarks(List<Zone> zones, Outline outline, Optional<FlowState> flowing, Style style) {
    private static final Pen LINE = Pen.of(Pen.GREY, 1).dashed("2 3");
    private static final Pen BANK = Pen.of(Pen.GREEN, 1.4).dashed("7 3");
    private static final int MOST_LISTED = 12;
    private static final int MOST_WALLS = 4;

    void draw(Frame frame, Legend legend) {
        for (int i = 0; i < zones.size(); i++) {
            Zone zone = zones.get(i);
            if (zone.isMainChannel()) {
                line(frame, zone.from(), BANK);
                line(frame, zone.to(), BANK);
                legend.line(BANK, Captions.labelled(Text.of("banks", "berges"), span(zone), style));
            } else if (i > 0 && !zones.get(i - 1).isMainChannel()) {
                line(frame, zone.from(), LINE);
            }
        }
        for (int i = 0; i < Math.min(zones.size(), MOST_LISTED); i++) {
            Zone zone = zones.get(i);
            String number = String.valueOf(i + 1);
            double left = frame.x().at(zone.from());
            double right = frame.x().at(zone.to());
            if (right - left > Font.PLAIN.width(number)) {
                frame.canvas()
                        .text(
                                (left + right) / 2,
                                frame.y().at(outline.top()) - 4,
                                number,
                                Font.PLAIN,
                                Canvas.Anchor.MIDDLE);
            }
            List<String> parts = new ArrayList<>(List.of(span(zone)));
            List<String> walls = zone.stretches().stream()
                    .map(this::wall)
                    .filter(wall -> !wall.isEmpty())
                    .distinct()
                    .toList();
            parts.addAll(walls.subList(0, Math.min(walls.size(), MOST_WALLS)));
            if (walls.size() > MOST_WALLS) {
                parts.add("…");
            }
            legend.line(LINE, Captions.labelled(Text.of("zone {0}").with(number), Captions.list(parts, style), style));
        }
        if (zones.size() > MOST_LISTED) {
            legend.line(
                    LINE,
                    Text.of("{0} zones in all", "{0} zones en tout")
                            .with(zones.size())
                            .render(style));
        }
    }

    private String span(Zone zone) {
        return Text.of("{0} to {1}", "de {0} à {1}")
                .with(Quantity.LENGTH.of(zone.from()), Quantity.LENGTH.of(zone.to()))
                .render(style);
    }

    /** A lining with no wall of its own has the problem's. With no flow, no law is known to give symbols or units. */
    private String wall(Zone.Stretch lining) {
        if (flowing.isEmpty()) {
            List<String> parts = new ArrayList<>();
            new TreeMap<>(lining.wall())
                    .forEach((name, value) -> parts.add(Captions.equation(name, Quantity.NUMBER.of(value), style)));
            return Captions.list(parts, style);
        }
        Friction friction = flowing.get().friction();
        Map<String, Double> wall = new TreeMap<>(lining.wall());
        if (wall.size() < friction.law().requiredParameters()) {
            friction.parameters().asMap().forEach(wall::putIfAbsent);
        }
        return Captions.list(Captions.named(friction.law().parameters(), wall, style), style);
    }

    private void line(Frame frame, double station, Pen pen) {
        Pixel top = frame.at(station, outline.top());
        frame.canvas().curve(List.of(frame.at(station, ground(station)), new Pixel(top.x(), top.y() - 14)), pen);
    }

    /** Returns the lowest ground at a station. */
    private double ground(double station) {
        double lowest = outline.top();
        List<Point> points = outline.points();
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            double share = (station - from.station()) / (to.station() - from.station());
            if (share >= 0 && share <= 1) {
                lowest = Math.min(lowest, from.elevation() + share * (to.elevation() - from.elevation()));
            }
        }
        return lowest;
    }
}

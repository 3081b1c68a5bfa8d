package io.conduitflow.sections.polygon;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.geometry.Division;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.geometry.Zone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Cuts an outline into zones at its banks and, outside them, wherever its wall changes. */
final class Zoning {
    private final Outline outline;
    private final Division division;
    private final double leftBank;
    private final double rightBank;
    private final List<Part> parts = new ArrayList<>();

    /** The level of each bank, by its station. */
    private final Map<Double, Double> bankLevels = new TreeMap<>();

    private record Part(double from, double to, boolean main, Bands water, List<Lined> linings) {}

    /** The length is that of the whole lining, which a full conduit wets. */
    private record Lined(Map<String, Double> wall, Bands wetting, double length) {}

    /** Takes an outline that has a corner wherever it meets a bank. */
    Zoning(Outline outline, Division division) {
        this.outline = outline;
        this.division = division;
        leftBank = division.leftBank().orElse(Double.NaN);
        rightBank = division.rightBank().orElse(Double.NaN);
        for (Vertex corner : outline.corners()) {
            if (corner.station() == leftBank || corner.station() == rightBank) {
                bankLevels.merge(corner.station(), corner.y(), Math::max);
            }
        }
        double[] lines = lines();
        List<List<Segment>> owned = Stream.<List<Segment>>generate(ArrayList::new)
                .limit(lines.length - 1L)
                .toList();
        for (Segment whole : outline.segments()) {
            for (Segment piece : whole.cutAt(lines)) {
                int found = Arrays.binarySearch(lines, wetStation(piece));
                int zone = found >= 0 ? found : -found - 2;
                owned.get(Math.max(0, Math.min(zone, owned.size() - 1))).add(piece);
            }
        }
        for (int i = 0; i < owned.size(); i++) {
            parts.add(part(lines[i], lines[i + 1], owned.get(i)));
        }
    }

    private double[] lines() {
        TreeSet<Double> corners = new TreeSet<>();
        outline.points().forEach(point -> corners.add(point.station() + 0.0));
        TreeSet<Double> lines = new TreeSet<>(List.of(corners.first(), corners.last()));
        List<Segment> segments = outline.segments();
        for (int i = 1; i < segments.size() && !outline.closed(); i++) {
            double station = segments.get(i).from().station();
            boolean changes = !wallOf(segments.get(i)).equals(wallOf(segments.get(i - 1)));
            if (station == leftBank
                    || station == rightBank
                    || (changes && !(station > leftBank && station < rightBank))) {
                lines.add(station + 0.0);
            }
        }
        return lines.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** A vertical wall on a line belongs to the zone whose water touches it. */
    private double wetStation(Segment segment) {
        double station = segment.from().station();
        if (station != segment.to().station()) {
            return 0.5 * (station + segment.to().station()) + 0.0;
        }
        return segment.rise() * outline.waterSide() < 0 ? Math.nextUp(station) : Math.nextDown(station);
    }

    private Map<String, Double> wallOf(Segment segment) {
        double station = wetStation(segment);
        Map<String, Double> plain =
                station < leftBank ? division.leftPlain() : station > rightBank ? division.rightPlain() : Map.of();
        return plain.isEmpty() && !division.walls().isEmpty()
                ? division.walls().get(segment.from().lastNumber() - 1)
                : plain;
    }

    private Part part(double from, double to, List<Segment> segments) {
        Map<Map<String, Double>, List<Segment>> byWall = new LinkedHashMap<>();
        for (Segment segment : segments) {
            byWall.computeIfAbsent(wallOf(segment), wall -> new ArrayList<>()).add(segment);
        }
        Bands water = outline.closed() ? Slicer.bandsOf(outline) : Slicer.under(segments, outline);
        List<Lined> linings = new ArrayList<>();
        byWall.forEach((wall, lined) -> linings.add(new Lined(
                wall,
                byWall.size() == 1 ? water : Slicer.under(lined, outline),
                lined.stream().mapToDouble(Segment::length).sum())));
        return new Part(from, to, from >= leftBank && to <= rightBank, water, linings);
    }

    List<Zone> at(double depth) {
        boolean full = outline.closed() && depth == outline.top();
        List<Zone> zones = new ArrayList<>(parts.size());
        for (Part part : parts) {
            Wetted water = part.water().at(depth);
            List<Zone.Stretch> stretches = new ArrayList<>(part.linings().size());
            for (Lined lined : part.linings()) {
                double perimeter =
                        full ? lined.length() : lined.wetting().at(depth).perimeter();
                stretches.add(new Zone.Stretch(perimeter, lined.wall()));
            }
            Zone zone = Zone.of(part.from(), part.to(), water.area(), full ? 0 : water.surfaceWidth(), stretches);
            zones.add(part.main() ? zone.asMainChannel() : zone);
        }
        return List.copyOf(zones);
    }

    /** Doubts a plain that holds a telling share of the water while the bank before it is still dry. */
    List<Warning> warnings(double depth) {
        List<Warning> warnings = new ArrayList<>();
        double whole = parts.stream()
                .mapToDouble(part -> part.water().at(depth).area())
                .sum();
        bankLevels.forEach((bank, level) -> {
            double behind = parts.stream()
                    .filter(part -> bank == leftBank ? part.to() <= bank : part.from() >= bank)
                    .mapToDouble(part -> part.water().at(depth).area())
                    .sum();
            if (depth <= level && behind > OneChannel.TELLING * whole) {
                Text message = Text.of(
                        "the ground behind the bank at {0} holds {1} of the wetted area, though that bank is dry; if the river cannot reach it, end the survey at the bank",
                        "le terrain derrière la berge située à {0} porte {1} de la section mouillée, alors que cette berge est à sec ; si la rivière ne peut l’atteindre, arrêtez le relevé à la berge");
                warnings.add(new Warning(
                        PolygonCodes.BEHIND_BANK,
                        message.with(Quantity.LENGTH.of(bank), Quantity.RATIO.of(behind / whole))));
            }
        });
        return List.copyOf(warnings);
    }

    /** Returns the level of every corner of a zone, some of which stand where a line cuts an overhang. */
    Stream<Double> levels() {
        return parts.stream().flatMap(part -> part.water().all().stream()).map(Band::bottom);
    }
}

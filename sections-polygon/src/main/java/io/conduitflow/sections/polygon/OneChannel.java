package io.conduitflow.sections.polygon;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.geometry.Division;
import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.geometry.Zone;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says at which depths it is doubtful to take an open survey for one channel, and which banks would divide it. */
final class OneChannel {
    /** The change of flow that is worth a warning. */
    static final double TELLING = 0.05;

    /** A bank stands out of its side by this share of the depth; a lesser one is a bump in the bed. */
    private static final double PROMINENT = 0.1;

    /** Relief is a survey's noise below this height in m, unless it is over this share of the section's. */
    private static final double NOISE = 0.15;

    private static final double NOISE_SHARE = 0.08;

    private final Bands whole;
    private final List<Point> points;
    private final double top;
    private final double noise;

    /** Each side's corners, from the lowest outward. */
    private final List<List<Vertex>> sides;

    private final List<Hollow> hollows;

    /** A hollow that holds more than the lowest point's own, and so may be the river. */
    private final @Nullable Hollow rival;

    /** Neighbouring depths have the same banks, so a rating or a table divides the section once. */
    private volatile @Nullable Proposal last;

    private record Proposal(double left, double right, Section divided) {}

    OneChannel(Outline outline, Bands whole) {
        this.whole = whole;
        top = outline.top();
        noise = Math.min(NOISE, NOISE_SHARE * top);
        List<Vertex> corners = outline.corners();
        points = corners.stream().map(Vertex::point).toList();
        int lowest = corners.indexOf(Collections.min(corners, Comparator.comparingDouble(Vertex::y)));
        List<Vertex> before = new ArrayList<>(corners.subList(0, lowest + 1));
        Collections.reverse(before);
        sides = List.of(before, corners.subList(lowest, corners.size()));
        hollows = sides.stream()
                .flatMap(side -> Hollow.along(side, top, noise).stream())
                .sorted(Comparator.comparingDouble(Hollow::area).reversed())
                .toList();
        rival = hollows.isEmpty() || hollows.get(0).area() <= ownArea(hollows.get(0)) ? null : hollows.get(0);
    }

    private double ownArea(Hollow other) {
        return sides.stream()
                .mapToDouble(side -> Hollow.areaBelow(Math.min(top, other.ridge()), side))
                .sum();
    }

    static Text separateParts(int pools) {
        return Text.of(
                        "the water surface is in {0} separate parts, which are treated as one channel with one level and one velocity",
                        "la surface libre forme {0} parties séparées, traitées comme un seul chenal, avec un seul niveau et une seule vitesse")
                .with(pools);
    }

    List<Warning> warnings(double depth, int pools) {
        return Stream.of(whichIsTheRiver(depth, pools), plains(depth))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Warning> whichIsTheRiver(double depth, int pools) {
        Hollow wet = hollows.stream()
                .filter(hollow -> hollow.bottom().y() < depth && depth <= hollow.ridge())
                .findFirst()
                .orElse(null);
        Hollow other = rival != null && depth <= rival.ridge() ? rival : wet;
        if (other == null) {
            return Optional.empty();
        }
        Text message = Text.of(
                        "depths count from the lowest point, at station {0}, but the hollow at station {1} may be the river; if it is, give --banks {2}, and if not, give the river’s own banks",
                        "les profondeurs partent du point bas, à l’abscisse {0}, mais le creux à l’abscisse {1} est peut-être la rivière ; si oui, donnez --banks {2}, et sinon les berges de la rivière")
                .with(
                        Quantity.LENGTH.of(sides.get(0).get(0).station()),
                        Quantity.LENGTH.of(other.bottom().station()),
                        typed(other.near().station(), other.far().station()));
        return Optional.of(new Warning(
                PolygonCodes.UNCLEAR_CHANNEL,
                wet == null ? message : Text.of("{0}; {1}", "{0} ; {1}").with(separateParts(pools), message)));
    }

    private Optional<Warning> plains(double depth) {
        Proposal proposal = proposal(depth);
        if (proposal == null) {
            return Optional.empty();
        }
        Text message = Text.of(
                "the water covers a bench or a flood plain, yet the section is treated as one channel with one velocity; --banks {0} would divide it, and multiply the flow at this depth by about {1}",
                "l’eau couvre une banquette ou un lit majeur, or la section est traitée comme un seul chenal à vitesse unique ; --banks {0} la diviserait, et multiplierait le débit à cette profondeur par environ {1}");
        double factor = Math.round(100 * gain(proposal.divided(), depth)) / 100.0;
        return Optional.of(
                new Warning(Warning.ONE_CHANNEL, message.with(typed(proposal.left(), proposal.right()), factor)));
    }

    /** Writes two stations as the option takes them in any language: in metres, and in full. */
    private static String typed(double one, double other) {
        return plain(Math.min(one, other)) + ".." + plain(Math.max(one, other));
    }

    private static String plain(double station) {
        return BigDecimal.valueOf(station)
                .round(new MathContext(14))
                .stripTrailingZeros()
                .toPlainString();
    }

    Optional<Section> divided(double depth) {
        return Optional.ofNullable(proposal(depth)).map(Proposal::divided);
    }

    /** Returns null unless there are banks under water, at which a division would change the flow. */
    private @Nullable Proposal proposal(double depth) {
        Vertex one = bank(sides.get(0), depth);
        Vertex other = bank(sides.get(1), depth);
        if (one == null && other == null) {
            return null;
        }
        double first = (one == null ? points.get(0) : one.point()).station();
        double second = (other == null ? points.get(points.size() - 1) : other.point()).station();
        double left = Math.min(first, second);
        double right = Math.max(first, second);
        Proposal proposal = last;
        if (proposal == null || proposal.left() != left || proposal.right() != right) {
            try {
                proposal = new Proposal(left, right, Polygon.open(points, Division.atBanks(left, right)));
            } catch (InvalidInputException overhangsTheLowestPoint) {
                return null;
            }
            last = proposal;
        }
        boolean fits = depth <= proposal.divided().greatestDepth();
        return fits && Math.abs(gain(proposal.divided(), depth) - 1) > TELLING ? proposal : null;
    }

    /** Returns the divided flow over the undivided one under Manning's law, where no wall and no slope is needed. */
    private double gain(Section divided, double depth) {
        double sum = 0;
        for (Zone zone : divided.zones(depth)) {
            sum += conveyance(zone.wetted());
        }
        return sum / conveyance(whole.at(depth));
    }

    private static double conveyance(Wetted wetted) {
        return wetted.area() * Math.pow(wetted.hydraulicRadius(), 2.0 / 3);
    }

    /** A plain channel's side is convex. A bank is the corner that stands highest over the side's convex hull. */
    private @Nullable Vertex bank(List<Vertex> side, double depth) {
        int lastWet = side.size() - 2;
        while (lastWet > 0 && side.get(lastWet).y() >= depth) {
            lastWet--;
        }
        double[] x = new double[lastWet + 2];
        double[] y = new double[x.length];
        int[] hull = new int[x.length];
        int size = 0;
        for (int i = 0; i < x.length; i++) {
            Vertex corner = side.get(i);
            double across =
                    i > lastWet && corner.y() > depth ? new Segment(side.get(i - 1), corner).xAt(depth) : corner.x();
            x[i] = i == 0 ? 0 : Math.max(x[i - 1], Math.abs(across - side.get(0).x()));
            y[i] = Math.min(depth, corner.y());
            while (size > 1 && !(heightOver(x, y, hull[size - 2], hull[size - 1], i) < 0)) {
                size--;
            }
            hull[size++] = i;
        }
        Vertex bank = null;
        double record = Math.max(noise, PROMINENT * depth);
        for (int edge = 1; edge < size; edge++) {
            for (int i = hull[edge - 1] + 1; i < hull[edge]; i++) {
                double height = heightOver(x, y, hull[edge - 1], i, hull[edge]);
                if (height > record) {
                    record = height;
                    bank = side.get(i);
                }
            }
        }
        return bank;
    }

    /** Returns the height of a point over the chord between two others; NaN if that is vertical. */
    private static double heightOver(double[] x, double[] y, int from, int point, int to) {
        return y[point] - y[from] - (y[to] - y[from]) * (x[point] - x[from]) / (x[to] - x[from]);
    }
}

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
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The section inside an outline. A depth is found among its bands by bisection. */
final class PolygonSection implements Section {
    private final List<Band> bands;
    private final Bands slices;

    /** The first moment at the bottom of each band. */
    private final double[] moments;

    private final @Nullable Zoning zoning;
    private final double top;
    private final OptionalDouble height;
    private final Wetted atTop;
    private final boolean convex;
    private final List<Double> breaks;
    private final List<Point> outline;
    private final double invertElevation;
    private final Optional<Point> spillPoint;
    private final @Nullable OneChannel oneChannel;

    PolygonSection(Outline wall, Division division) {
        slices = Slicer.bandsOf(wall);
        bands = slices.all();
        moments = new double[bands.size()];
        for (int i = 1; i < moments.length; i++) {
            moments[i] =
                    moments[i - 1] + bands.get(i - 1).momentUpTo(bands.get(i).bottom());
        }
        zoning = division.isNone() ? null : new Zoning(wall, division);
        top = wall.top();
        height = wall.closed() ? OptionalDouble.of(top) : OptionalDouble.empty();
        Wetted brim = bands.get(bands.size() - 1).at(top);
        atTop = wall.closed() ? new Wetted(brim.area(), brim.perimeter() + brim.surfaceWidth(), 0) : brim;
        // Flow can fall with depth in a channel whose walls close in, which the solvers do not expect of a convex one.
        convex = zoning == null
                && wall.turnsOnlyInward()
                && (wall.closed() || bands.stream().allMatch(PolygonSection::neverNarrows));
        breaks = Stream.concat(bands.stream().map(Band::bottom), zoning == null ? Stream.empty() : zoning.levels())
                .filter(level -> level > 0)
                .sorted()
                .distinct()
                .toList();
        outline = wall.points();
        spillPoint = wall.spillPoint();
        invertElevation = wall.invertElevation();
        oneChannel = zoning != null || wall.closed() || convex ? null : new OneChannel(wall, slices);
    }

    private static boolean neverNarrows(Band band) {
        return band.pools() == 1 && band.topWidth() >= band.start().surfaceWidth();
    }

    @Override
    public OptionalDouble height() {
        return height;
    }

    @Override
    public double greatestDepth() {
        return top;
    }

    @Override
    public Wetted at(double depth) {
        Band band = bands.get(bandAt(depth));
        return depth == top ? atTop : band.at(depth);
    }

    @Override
    public double firstMoment(double depth) {
        int band = bandAt(depth);
        return moments[band] + bands.get(band).momentUpTo(depth);
    }

    @Override
    public List<Zone> zones(double depth) {
        bandAt(depth);
        return zoning == null ? List.of() : zoning.at(depth);
    }

    private int bandAt(double depth) {
        if (!(depth >= 0 && depth <= top)) {
            Text message = Text.of(
                    "depth must be from 0 to {0} in this section, not {1}",
                    "depth doit valoir de 0 à {0} dans cette section, et non {1}");
            throw new InvalidInputException("depth", message.with(Quantity.LENGTH.of(top), Quantity.LENGTH.of(depth)));
        }
        return slices.indexAt(depth);
    }

    @Override
    public boolean isConvex() {
        return convex;
    }

    @Override
    public List<Double> breaks() {
        return breaks;
    }

    @Override
    public double invertElevation() {
        return invertElevation;
    }

    @Override
    public List<Point> outline() {
        return outline;
    }

    @Override
    public List<Warning> warnings(double depth) {
        int pools = bands.get(bandAt(depth)).pools();
        if (oneChannel != null) {
            return oneChannel.warnings(depth, pools);
        }
        if (zoning != null && height.isEmpty()) {
            return zoning.warnings(depth);
        }
        return height.isPresent() && pools > 1 && depth < top
                ? List.of(new Warning(Warning.ONE_CHANNEL, OneChannel.separateParts(pools)))
                : List.of();
    }

    @Override
    public Optional<Point> spillPoint() {
        return spillPoint;
    }

    @Override
    public Optional<Section> proposedDivision(double depth) {
        bandAt(depth);
        return oneChannel == null ? Optional.empty() : oneChannel.divided(depth);
    }

    @Override
    public String toString() {
        return "Section[" + (height.isPresent() ? "closed" : "open") + " polygon of " + outline.size()
                + " points, at depth=" + top + ", " + atTop + "]";
    }
}

package io.conduitflow.questions.profile;

import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.profiles.Curve;
import io.conduitflow.profiles.Jump;
import io.conduitflow.profiles.Profile;
import io.conduitflow.profiles.ProfilePoint;
import io.conduitflow.profiles.ReachProfile;
import io.conduitflow.report.series.LongSection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns a solved line into the plain data of a long section. */
final class LineDrawing {
    private static final int POINTS_IN_ALL = 600;
    private static final int MOST_PER_CURVE = 100;

    /** A normal depth or a bank further above the water than this would flatten the drawing. */
    private static final double HEADROOM = 2;

    private LineDrawing() {}

    static LongSection of(Line line, Text title, List<Text> details) {
        Profile profile = line.profile();
        double ceiling = HEADROOM * Arrays.stream(line.deepest()).max().orElseThrow();
        List<LongSection.Bed> beds = new ArrayList<>();
        for (ReachProfile reach : profile.reaches()) {
            Section section = reach.reach().section();
            boolean closed = section.height().isPresent();
            double shown = closed ? section.greatestDepth() : ceiling;
            beds.add(new LongSection.Bed(
                    reach.from(),
                    reach.to(),
                    reach.bedLevel(reach.from()),
                    reach.bedLevel(reach.to()),
                    closed ? List.of(section.greatestDepth()) : List.of(),
                    closed ? List.of() : upTo(ceiling, List.of(section.greatestDepth())),
                    upTo(2 * shown, reach.normalDepths()),
                    reach.criticalDepths()));
        }
        int steps = Math.max(
                2, Math.min(MOST_PER_CURVE, POINTS_IN_ALL / profile.curves().size()));
        List<LongSection.Surface> surfaces =
                profile.curves().stream().map(curve -> surface(curve, steps)).toList();
        List<LongSection.Step> jumps = new ArrayList<>();
        for (Jump jump : profile.jumps()) {
            double after = profile.at(jump.station()).waterLevel();
            jumps.add(
                    new LongSection.Step(jump.station(), after - (jump.downstreamDepth() - jump.upstreamDepth()) / 2));
        }
        return new LongSection(title, details, beds, surfaces, jumps);
    }

    private static List<Double> upTo(double ceiling, List<Double> depths) {
        return depths.stream().filter(depth -> depth <= ceiling).toList();
    }

    /** The points crowd towards both ends, where a curve bends most. */
    private static LongSection.Surface surface(Curve curve, int steps) {
        List<LongSection.Levels> points = new ArrayList<>();
        for (int i = 0; i <= steps; i++) {
            double share = (1 - Math.cos(Math.PI * i / steps)) / 2;
            ProfilePoint point = curve.at(Math.min(curve.to(), curve.from() + share * (curve.to() - curve.from())));
            points.add(
                    new LongSection.Levels(point.station(), point.bedLevel(), point.waterLevel(), point.energyLevel()));
        }
        return new LongSection.Surface(Line.term(curve.curveClass()).label(), curve.reach(), points);
    }
}

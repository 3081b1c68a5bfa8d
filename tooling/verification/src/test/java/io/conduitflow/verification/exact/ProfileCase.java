package io.conduitflow.verification.exact;

import static io.conduitflow.verification.exact.Scenario.between;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Division;
import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.SurveyedShape;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.profiles.EndDepth;
import io.conduitflow.profiles.Profile;
import io.conduitflow.profiles.Profiles;
import io.conduitflow.profiles.Reach;
import io.conduitflow.profiles.SectionFlow;
import io.conduitflow.sections.polygon.Polygon;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** A random reach with its ends: any bed, any regime, free or full, from a capillary to a river. */
record ProfileCase(String name, Reach reach, double length, Fluid fluid, EndDepth upstream, EndDepth downstream) {
    private static final Plugins INSTALLED = Plugins.installed();

    /** Draws one case for each installed shape under each installed law. */
    static List<ProfileCase> ofEveryShapeAndLaw(SplittableRandom random) {
        List<ProfileCase> cases = new ArrayList<>();
        for (Shape shape : INSTALLED.shapes()) {
            for (FrictionLaw law : INSTALLED.laws()) {
                cases.add(of(
                        Scenario.draw(
                                shape instanceof SurveyedShape survey ? valley(survey, random) : shape, law, random),
                        random));
            }
        }
        return cases;
    }

    /** Draws a river with flood plains under each installed law, at a flow that is critical near its banks. */
    static List<ProfileCase> ofRivers(SplittableRandom random) {
        List<ProfileCase> cases = new ArrayList<>();
        for (FrictionLaw law : INSTALLED.laws()) {
            List<Point> points = ground(random);
            Section section = Polygon.open(
                    points,
                    Division.atBanks(points.get(2).station(), points.get(5).station()));
            String wall = law.parameters().get(0).name();
            Friction friction =
                    law.create(Map.of(wall, Scenario.wallValue(law.parameters().get(0), 0.1, random)));
            double slope = between(random, 1e-4, 2e-2);
            Reach reach = Reach.of(section, friction, between(random, 5, 60), slope);
            cases.add(new ProfileCase(
                    points + " " + reach,
                    reach,
                    between(random, 0.1, 10) / slope,
                    Fluid.ofViscosity(1e-6),
                    end(1, random),
                    end(2, random)));
        }
        return cases;
    }

    private static Shape valley(SurveyedShape survey, SplittableRandom random) {
        return survey.through(ground(random), true);
    }

    private static List<Point> ground(SplittableRandom random) {
        double bank = between(random, 1, 2);
        double plain = between(random, 2, 40);
        double edge = bank + (random.nextBoolean() ? 0 : between(random, 0.01, 1));
        return List.of(
                new Point(-plain - 4, 30),
                new Point(-plain - 4, edge),
                new Point(-4, bank),
                new Point(-2, 0),
                new Point(2, 0),
                new Point(4, bank),
                new Point(4 + plain, edge),
                new Point(4 + plain, 30));
    }

    private static ProfileCase of(Scenario scenario, SplittableRandom random) {
        Section section = scenario.section();
        double gradient = scenario.gradient();
        double critical = SectionFlow.of(section, scenario.friction(), scenario.flow(), scenario.fluid())
                .criticalSlope()
                .orElse(gradient);
        double slope = switch (random.nextInt(8)) {
            case 0 -> 0;
            case 1 -> -gradient;
            case 2 -> critical;
            case 3 -> critical * (1 + (random.nextBoolean() ? 1 : -1) * between(random, 1e-10, 0.5));
            case 4 -> gradient * between(random, 0.5, 2);
            default -> gradient;
        };
        Reach reach = Reach.of(section, scenario.friction(), scenario.flow(), slope);
        double length = between(random, 0.01, 100) * scenario.depth() / Math.max(gradient, Math.abs(slope));
        return new ProfileCase(
                scenario + " " + reach,
                reach,
                length,
                scenario.fluid(),
                end(scenario.depth() / 2, random),
                end(scenario.depth(), random));
    }

    private static EndDepth end(double typical, SplittableRandom random) {
        return switch (random.nextInt(4)) {
            case 0 -> EndDepth.notGiven();
            case 1 -> EndDepth.critical();
            default -> EndDepth.of(typical * between(random, 0.2, 5));
        };
    }

    Outcome<Profile> whole() {
        return along(reach.withLength(length));
    }

    Outcome<Profile> along(Reach... reaches) {
        return Profiles.of(fluid).along(List.of(reaches), upstream, downstream);
    }

    @Override
    public String toString() {
        return name + ", " + length + " m long, from " + upstream + " to " + downstream;
    }
}

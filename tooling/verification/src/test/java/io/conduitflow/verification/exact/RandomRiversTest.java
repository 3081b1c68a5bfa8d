package io.conduitflow.verification.exact;

import static io.conduitflow.verification.exact.DividedSectionTest.manning;
import static io.conduitflow.verification.exact.DividedSectionTest.n;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.geometry.Division;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.geometry.Zone;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.sections.polygon.Polygon;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.UniformFlow;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** Seeded rivers against a dense scan that clips the ground itself, and shares no code with the solvers. */
class RandomRiversTest {
    private static final double TOP = 6;
    private static final int SAMPLES = 12_000;
    private static final double CELL = TOP / SAMPLES;
    private static final double SLOPE = 0.001;

    /** The ground has its lowest point at zero, and a corner on each bank. */
    private record River(List<Point> ground, double left, double right, double[] walls) {
        static River of(SplittableRandom random, int perPlain) {
            double bank = random.nextDouble(1, 3);
            double plain = random.nextDouble(20, 200);
            double rise = random.nextBoolean() ? 0 : random.nextDouble(1.5);
            double noise = random.nextInt(4) == 0 && perPlain < 20 ? 0 : 0.1;
            double right = plain + random.nextDouble(8, 40);
            List<Point> ground = new ArrayList<>(List.of(new Point(-2, TOP)));
            for (int i = 0; i <= perPlain; i++) {
                double share = (double) i / perPlain;
                ground.add(new Point(plain * share, bank + rise * (1 - share) + noise * random.nextDouble()));
            }
            ground.add(new Point(plain + 2, 0));
            ground.add(new Point(right - 3, random.nextDouble(0.5)));
            double other = bank + random.nextDouble(-0.3, 0.8);
            for (int i = 0; i <= perPlain; i++) {
                double share = (double) i / perPlain;
                ground.add(new Point(right + plain * share, other + rise * share + noise * random.nextDouble()));
            }
            ground.add(new Point(right + plain + 2, TOP));
            return new River(ground, plain, right, random.doubles(3, 0.02, 0.1).toArray());
        }

        Section section() {
            return Polygon.open(ground, Division.atBanks(left, right).withPlains(n(walls[0]), n(walls[2])));
        }

        /** Returns ΣK and ΣK³/A². */
        double[] conveyance(double depth) {
            double[] area = new double[3];
            double[] perimeter = new double[3];
            for (int i = 1; i < ground.size(); i++) {
                Point a = ground.get(i - 1);
                Point b = ground.get(i);
                double deep = depth - Math.min(a.elevation(), b.elevation());
                double shallow = depth - Math.max(a.elevation(), b.elevation());
                double wet = deep <= 0 ? 0 : shallow >= 0 ? 1 : deep / (deep - shallow);
                int zone = b.station() <= left ? 0 : b.station() <= right ? 1 : 2;
                double run = b.station() - a.station();
                area[zone] += wet * run * (deep + Math.max(0, shallow)) / 2;
                perimeter[zone] += wet * Math.sqrt(run * run + (deep - shallow) * (deep - shallow));
            }
            double[] sums = new double[2];
            for (int zone = 0; zone < 3; zone++) {
                double speed = area[zone] > 0 ? Math.pow(area[zone] / perimeter[zone], 2.0 / 3) / walls[zone] : 0;
                sums[0] += area[zone] * speed;
                sums[1] += area[zone] * speed * speed * speed;
            }
            return sums;
        }

        double flow(double depth) {
            return conveyance(depth)[0] * Math.sqrt(SLOPE);
        }

        double energy(double depth, double flow) {
            double[] sums = conveyance(depth);
            return depth + flow * flow * sums[1] / (2 * 9.81 * sums[0] * sums[0] * sums[0]);
        }
    }

    /** Returns the depths at which a function turns from negative to positive, or either way. */
    private static List<Double> turns(DoubleUnaryOperator function, boolean eitherWay) {
        List<Double> depths = new ArrayList<>();
        double before = function.applyAsDouble(CELL);
        for (int i = 2; i < SAMPLES; i++) {
            double value = function.applyAsDouble(i * CELL);
            if (before < 0 ? value >= 0 : eitherWay && value < 0) {
                depths.add((i - 0.5) * CELL);
            }
            before = value;
        }
        return depths;
    }

    private static void assertAllFound(List<Double> scanned, List<Double> solved, int seed) {
        for (double depth : scanned) {
            assertTrue(
                    solved.stream().anyMatch(each -> Math.abs(each - depth) <= CELL),
                    "river " + seed + ": " + scanned + " against " + solved);
        }
    }

    @Test
    void everyNormalAndCriticalDepthOfTheScanIsFoundAndEveryOneFoundIsTrue() {
        int several = 0;
        for (int seed = 0; seed < 120; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            River river = River.of(random, 1 + random.nextInt(6));
            UniformFlow uniform = manning(river.walls()[1]);
            double flow = river.flow(random.nextDouble(0.5, 4));
            List<Double> normal = uniform.normalDepths(river.section(), flow, SLOPE).orThrow().stream()
                    .map(FlowState::depth)
                    .toList();
            assertAllFound(turns(depth -> river.flow(depth) - flow, true), normal, seed);
            normal.forEach(depth -> assertEquals(flow, river.flow(depth), 1e-10 * flow));

            // Near the flow that is critical when bankfull, there is often a second minimum over the plains.
            double bank = river.ground().stream()
                    .filter(point -> point.station() == river.left())
                    .findFirst()
                    .orElseThrow()
                    .elevation();
            double flood = (river.right() - river.left()) * Math.sqrt(9.81 * bank) * bank * random.nextDouble(0.4, 1.1);
            List<Double> critical = uniform.criticalDepths(river.section(), flood);
            DoubleUnaryOperator energy = depth -> river.energy(depth, flood);
            assertAllFound(
                    turns(depth -> energy.applyAsDouble(depth + 1e-7) - energy.applyAsDouble(depth), false),
                    critical,
                    seed);
            for (double depth : critical) {
                double beside = Math.min(energy.applyAsDouble(depth - 1e-6), energy.applyAsDouble(depth + 1e-6));
                assertTrue(energy.applyAsDouble(depth) <= beside, "river " + seed + " at " + depth);
            }
            several += critical.size() > 1 ? 1 : 0;
        }
        assertTrue(several >= 20, several + " rivers had several critical depths");
    }

    @Test
    void theFroudeNumberIsTheSlopeOfTheEnergyUnderColebrookWithLinings() {
        River river = River.of(new SplittableRandom(3), 2);
        List<Map<String, Double>> walls = new ArrayList<>();
        river.ground().forEach(point -> walls.add(Map.of("roughness", walls.size() % 2 == 0 ? 0.01 : 0.2)));
        Section section = Polygon.open(
                river.ground(), Division.atBanks(river.left(), river.right()).withWalls(walls));
        UniformFlow uniform =
                UniformFlow.of(Plugins.installed().law("colebrook").create(walls.get(0)), Fluid.waterAt(20));
        DoubleUnaryOperator energy = depth -> {
            FlowState state =
                    uniform.gradient(section, Filling.ofDepth(depth), 200).orThrow();
            return depth + state.energyCoefficient() * state.velocity() * state.velocity() / (2 * 9.81);
        };
        for (double depth : new double[] {0.9, 4.6, 5.5}) {
            double froude = uniform.gradient(section, Filling.ofDepth(depth), 200)
                    .orThrow()
                    .froude()
                    .orElseThrow();
            double slope = (energy.applyAsDouble(depth + 1e-5) - energy.applyAsDouble(depth - 1e-5)) / 2e-5;
            assertEquals(1 - slope, froude * froude, 1e-7 * Math.max(1, froude * froude));
        }
    }

    @Test
    void tenTimesThePointsTakeAboutTenTimesTheLooksAtMost() {
        long few = looks(100);
        long many = looks(1000);
        assertTrue(many <= 11 * few, few + " then " + many);
    }

    private static long looks(int perPlain) {
        Counted section =
                new Counted(River.of(new SplittableRandom(1), perPlain).section());
        manning(0.03).normalDepths(section, 150, SLOPE).orThrow().get(0).criticalDepths();
        return section.looks;
    }

    private static final class Counted implements Section {
        private final Section section;
        private long looks;

        Counted(Section section) {
            this.section = section;
        }

        @Override
        public OptionalDouble height() {
            return section.height();
        }

        @Override
        public double greatestDepth() {
            return section.greatestDepth();
        }

        @Override
        public List<Double> breaks() {
            return section.breaks();
        }

        @Override
        public Wetted at(double depth) {
            looks++;
            return section.at(depth);
        }

        @Override
        public List<Zone> zones(double depth) {
            looks++;
            return section.zones(depth);
        }
    }
}

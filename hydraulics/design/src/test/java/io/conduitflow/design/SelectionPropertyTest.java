package io.conduitflow.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Fluid;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.friction.colebrook.Colebrook;
import io.conduitflow.friction.manning.Manning;
import io.conduitflow.sections.circular.Circular;
import io.conduitflow.sections.ovoid.Ovoid;
import io.conduitflow.sections.trapezoidal.Rectangular;
import io.conduitflow.sections.trapezoidal.RectangularChannel;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.UniformFlow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Selection against a search that solves every size, and applies the manual's rules to each. */
class SelectionPropertyTest {
    private static final long SEED = 20_261_220;
    private static final int CASES = 1500;

    private static final List<Family> FAMILIES = List.of(
            new Family(new Circular(), Catalogue.named("dn"), Map.of()),
            new Family(new Circular(), ladder("diameter", 60, 1.05), Map.of()),
            new Family(new Ovoid(), Catalogue.named("egg"), Map.of()),
            new Family(new Rectangular(), ladder("width", 20, 1.2), Map.of("height", 0.6)),
            new Family(new Rectangular(), ladder("height", 20, 1.2), Map.of("width", 0.6)),
            new Family(new RectangularChannel(), ladder("width", 20, 1.2), Map.of()),
            new Family(new Benched(new AtomicInteger()), ladder("width", 20, 1.2), Map.of()));

    private record Family(Shape shape, Catalogue catalogue, Map<String, Double> given) {
        Section section(Catalogue.Size size) {
            Map<String, Double> dimensions = new HashMap<>(given);
            dimensions.put(sought(), size.dimensions().get(sought()));
            return shape.create(dimensions);
        }

        String sought() {
            return shape.dimensions().stream()
                    .map(Parameter::name)
                    .filter(name -> !given.containsKey(name))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** A square culvert whose lowest fifth is a narrow gutter. Its flow falls as the water spreads over the benches. */
    private record Benched(AtomicInteger built) implements Shape {
        @Override
        public String id() {
            return "benched";
        }

        @Override
        public List<Parameter> dimensions() {
            return List.of(Parameters.WIDTH);
        }

        @Override
        public Section section(Arguments dimensions) {
            built.incrementAndGet();
            double side = dimensions.get(Parameters.WIDTH);
            double gutter = side / 5;
            return new Section() {
                @Override
                public OptionalDouble height() {
                    return OptionalDouble.of(side);
                }

                @Override
                public List<Double> breaks() {
                    return List.of(gutter);
                }

                @Override
                public Wetted at(double depth) {
                    if (depth <= gutter) {
                        return new Wetted(gutter * depth, gutter + 2 * depth, gutter);
                    }
                    double area = gutter * gutter + side * (depth - gutter);
                    return depth < side ? new Wetted(area, side + 2 * depth, side) : new Wetted(area, 4 * side, 0);
                }
            };
        }
    }

    /** Sizes from 0.1 m up, listed from the greatest. */
    private static Catalogue ladder(String dimension, int count, double ratio) {
        List<Catalogue.Size> sizes = new ArrayList<>();
        for (int i = count - 1; i >= 0; i--) {
            sizes.add(Catalogue.Size.of("S" + i, Map.of(dimension, 0.1 * Math.pow(ratio, i))));
        }
        return Catalogue.of("ladder", Text.of("ladder"), Text.of("test"), sizes);
    }

    @Test
    void theSelectedSizeIsTheSmallestThatABruteForceSearchAccepts() {
        SplittableRandom random = new SplittableRandom(SEED);
        int selected = 0;
        for (int i = 0; i < CASES; i++) {
            Family family = FAMILIES.get(i % FAMILIES.size());
            Problem sizing = sizing(family, random);
            Criteria criteria = criteria(sizing.flow(), random);
            List<Catalogue.Size> rising = new ArrayList<>(family.catalogue().sizes());
            rising.sort(Comparator.comparingDouble(size -> size.dimensions().getOrDefault(family.sought(), 0.0)));
            int index = 0;
            FlowState expected = null;
            while (index < rising.size()
                    && (expected = stateIfFit(family, rising.get(index), sizing, criteria)) == null) {
                index++;
            }
            Outcome<Selection> outcome = family.catalogue().select(sizing, criteria);
            assertEquals(expected == null, outcome.whyNot().isPresent(), "case " + i);
            if (expected != null) {
                Selection selection = outcome.orThrow();
                assertEquals(rising.get(index), selection.size(), "case " + i);
                assertEquals(expected.velocity(), selection.state().velocity(), 1e-10, "case " + i);
                assertEquals(expected.velocity(), selection.solution().state().velocity(), 1e-10, "case " + i);
                assertEquals(index, selection.rejections().size(), "case " + i);
                selection.rejections().forEach(each -> assertEquals(each.limit().code(), each.code()));
                selected++;
            }
        }
        assertTrue(selected > CASES / 4 && selected < CASES * 9 / 10, "both verdicts are tried: " + selected);
    }

    @Test
    void aCatalogueBuildsItsSectionsOnceForAnyFlowAndFill() {
        Benched shape = new Benched(new AtomicInteger());
        Catalogue catalogue = ladder("width", 1000, 1.004);
        for (int i = 1; i <= 50; i++) {
            Problem sizing = Problem.find(Unknown.SIZE, shape)
                    .friction(Manning.withN(0.013))
                    .filling(Filling.ofFill(0.4 + 0.01 * i))
                    .flow(0.05 * i)
                    .gradient(0.002)
                    .build();
            assertTrue(catalogue.select(sizing, Criteria.none()).whyNot().isEmpty());
        }
        assertEquals(1000, shape.built().get());
    }

    private static double between(SplittableRandom random, double least, double greatest) {
        return least * Math.pow(greatest / least, random.nextDouble());
    }

    private static Problem sizing(Family family, SplittableRandom random) {
        Friction wall = random.nextBoolean()
                ? Manning.withN(between(random, 0.009, 0.03))
                : Colebrook.withRoughness(between(random, 1e-6, 3e-3));
        int kind = family.shape() instanceof RectangularChannel ? 0 : random.nextInt(3);
        return Problem.find(Unknown.SIZE, family.shape())
                .dimensions(family.given())
                .friction(wall)
                .fluid(Fluid.ofViscosity(random.nextInt(5) == 0 ? between(random, 1e-5, 1e-3) : 1e-6))
                .filling(
                        switch (kind) {
                            case 0 -> Filling.ofDepth(between(random, 0.1, 1.5));
                            case 1 -> Filling.ofFill(random.nextDouble(0.15, 1));
                            default -> Filling.full();
                        })
                .flow(between(random, 0.002, 3))
                .gradient(between(random, 5e-4, 0.05))
                .build();
    }

    private static Criteria criteria(double flow, SplittableRandom random) {
        Criteria criteria =
                random.nextBoolean() ? Criteria.none() : Criteria.none().withFreeSurface();
        criteria = random.nextInt(3) > 0 ? criteria : criteria.withMinVelocity(between(random, 0.3, 1));
        criteria = random.nextInt(3) > 0 ? criteria : criteria.withMaxVelocity(between(random, 1, 5));
        criteria = random.nextInt(4) > 0 ? criteria : criteria.withMinShear(between(random, 0.5, 5));
        criteria = random.nextInt(4) > 0 ? criteria : criteria.withMinSize(between(random, 0.15, 0.8));
        return random.nextInt(3) > 0 ? criteria : criteria.withLowFlow(flow * between(random, 0.02, 1));
    }

    private static @Nullable FlowState stateIfFit(
            Family family, Catalogue.Size size, Problem sizing, Criteria criteria) {
        Section section = family.section(size);
        UniformFlow uniform = UniformFlow.of(sizing.friction(), sizing.fluid());
        Filling filling = sizing.filling();
        double allowed = filling.depth().orElseGet(() -> filling.depthIn(section));
        boolean pressed = filling.fill().orElse(0) == 1 && !criteria.hasFreeSurface();
        FlowState state = state(uniform, section, sizing.flow(), sizing.gradient(), pressed);
        FlowState low = state(uniform, section, criteria.lowFlow().orElse(sizing.flow()), sizing.gradient(), pressed);
        if (state == null || low == null) {
            return null;
        }
        boolean carries = pressed ? state.gradient() <= sizing.gradient() : state.depth() <= allowed;
        if (criteria.hasFreeSurface() && allowed >= section.greatestDepth()) {
            carries &= uniform.flow(section, sizing.gradient()).orThrow().flow() >= sizing.flow();
        }
        boolean fits = carries
                && size.dimensions().getOrDefault(family.sought(), 0.0)
                        >= criteria.minSize().orElse(0)
                && state.velocity() <= criteria.maxVelocity().orElse(Double.MAX_VALUE)
                && low.velocity() >= criteria.minVelocity().orElse(0)
                && low.shearStress() >= criteria.minShear().orElse(0);
        return fits ? state : null;
    }

    private static @Nullable FlowState state(
            UniformFlow uniform, Section section, double flow, double gradient, boolean pressed) {
        Outcome<FlowState> outcome = pressed
                ? uniform.gradient(section, flow)
                : uniform.normalDepths(section, flow, gradient).map(states -> states.get(0));
        return outcome.whyNot().isPresent() ? null : outcome.orThrow();
    }
}

package io.conduitflow.verification.exact;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** A random section, wall, fluid and gradient, from a capillary to a river and from laminar to rough. */
record Scenario(
        Shape shape,
        Map<String, Double> dimensions,
        Filling filling,
        CountingLaw law,
        String wall,
        double wallValue,
        Fluid fluid,
        double gradient) {

    /** Draws until the dimensions make a section and the law has a value in it. */
    static Scenario draw(Shape shape, FrictionLaw law, SplittableRandom random) {
        for (int attempt = 0; attempt < 2000; attempt++) {
            try {
                Scenario scenario = candidate(shape, law, random);
                if (Parameters.FLOW.accepts(scenario.flow())) {
                    return scenario;
                }
            } catch (InvalidInputException contradiction) {
                assertTrue(
                        shape.dimensions().stream().anyMatch(each -> each.name().equals(contradiction.parameter())),
                        contradiction::getMessage);
            }
        }
        throw new AssertionError(law.id() + " answers nothing in " + shape.id());
    }

    private static Scenario candidate(Shape shape, FrictionLaw law, SplittableRandom random) {
        double size = between(random, 2e-3, 50);
        List<Parameter> left = new ArrayList<>(shape.dimensions());
        Map<String, Double> dimensions = new TreeMap<>();
        while (dimensions.size() < shape.requiredDimensions()) {
            Parameter dimension = left.remove(random.nextInt(left.size()));
            double sign = dimension.accepts(-1) && random.nextBoolean() ? -1 : 1;
            dimensions.put(
                    dimension.name(),
                    sign * between(random, 0.1, 10) * (dimension.quantity() == Quantity.LENGTH ? size : 1));
        }
        Section section = shape.create(dimensions);
        Filling filling = section.height().isEmpty()
                ? Filling.ofDepth(size * between(random, 1e-3, 10))
                : switch (random.nextInt(4)) {
                    case 0 -> Filling.full();
                    case 1 -> Filling.ofFill(between(random, 1e-4, 1));
                    default -> Filling.ofFill(random.nextDouble(0.3, 1));
                };
        Parameter wall = law.parameters().get(random.nextInt(law.parameters().size()));
        double value = wallValue(wall, section.at(filling.depthIn(section)).hydraulicDiameter(), random);
        Fluid fluid = Fluid.ofViscosity(between(random, 2e-7, 1e-4));
        return new Scenario(
                shape, dimensions, filling, new CountingLaw(law), wall.name(), value, fluid, between(random, 1e-6, 1));
    }

    static double wallValue(Parameter wall, double diameter, SplittableRandom random) {
        return switch (wall.quantity()) {
            case ROUGHNESS -> diameter * between(random, 1e-7, 0.5);
            case MANNING -> between(random, 0.008, 0.1);
            case ROOT_LENGTH -> between(random, 0.05, 2);
            default -> between(random, 10, 160);
        };
    }

    static double between(SplittableRandom random, double least, double greatest) {
        return least * Math.pow(greatest / least, random.nextDouble());
    }

    Section section() {
        return shape.create(dimensions);
    }

    double depth() {
        return filling.depthIn(section());
    }

    Friction friction() {
        return law.create(Map.of(wall, wallValue));
    }

    double flow() {
        return flowIn(section().at(depth()), friction());
    }

    /** The forward direction, which asks the geometry and the law directly and no solver. */
    double flowIn(Wetted wetted, Friction friction) {
        return wetted.area() * friction.resistance().velocity(wetted.hydraulicRadius(), gradient, fluid);
    }

    /** States the problem with every given but the flow, gradient and filling. */
    Problem.Builder ask(Unknown unknown) {
        return Problem.find(unknown, shape)
                .dimensions(dimensions)
                .friction(friction())
                .fluid(fluid);
    }

    @Override
    public String toString() {
        return shape.id() + dimensions + " at " + filling + ", " + friction() + ", " + fluid + ", J " + gradient;
    }
}

package io.conduitflow.testkit;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Plugin;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.SurveyedShape;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.method.Method;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.core.plugin.Plugins;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Poses every kind of problem about ordinary flows, each of which has an answer, and keeps those that a method fits. */
final class Exercises {
    private static final double GRADIENT = 0.002;
    private static final Fluid WATER = Fluid.waterAt(20);

    /** Far from any drawn length in metres, so that a length cannot pass for the factor. */
    private static final double FACTOR = 8;

    private Exercises() {}

    static List<Exercise> of(Method method, Plugins plugins, List<Problem> samples) {
        List<Friction> walls =
                served(plugins.laws(), method.lawId()).flatMap(Exercises::walls).toList();
        Stream<Problem> drawn = served(plugins.shapes(), method.shapeId())
                .filter(shape ->
                        !(shape instanceof SurveyedShape) || method.shapeId().isPresent())
                .flatMap(shape -> Specimen.allOf(shape, List.of()).stream()
                        .limit(method.shapeId().isPresent() ? 24 : 2))
                .flatMap(specimen -> walls.stream().flatMap(wall -> problems(specimen, wall)));
        List<Exercise> fitting = Stream.concat(samples.stream(), drawn)
                .filter(problem -> Samples.unlessRefused(
                                () -> method.objection(problem).isEmpty())
                        .orElse(false))
                .map(problem -> new Exercise(method, problem))
                .toList();
        if (fitting.isEmpty()) {
            throw new Breach(
                    "fits-no-problem",
                    served(plugins.shapes(), method.shapeId()).map(Plugin::id).toList(),
                    served(plugins.laws(), method.lawId()).map(Plugin::id).toList());
        }
        return fitting;
    }

    private static <T extends Plugin> Stream<T> served(List<T> installed, Optional<String> id) {
        return installed.stream().filter(each -> id.orElse(each.id()).equals(each.id()));
    }

    private static Stream<Friction> walls(FrictionLaw law) {
        return Samples.of(law.parameters(), law.requiredParameters(), List.of(), (values, label) -> law.create(values))
                .stream()
                .limit(3);
    }

    private static Stream<Problem> problems(Specimen specimen, Friction wall) {
        List<Filling> fillings = specimen.section().height().isPresent()
                ? List.of(Filling.full(), Filling.ofFill(0.6))
                : List.of(Filling.ofDepth(specimen.reach() / 4));
        return fillings.stream()
                .flatMap(filling -> questions(specimen, wall, filling).stream())
                .flatMap(question -> Samples.unlessRefused(question::build).stream());
    }

    private static List<Problem.Builder> questions(Specimen specimen, Friction wall, Filling filling) {
        Wetted wetted = specimen.at(filling.depthIn(specimen.section()));
        double flow = flow(wetted, wall, 1);
        List<Problem.Builder> questions = new ArrayList<>();
        questions.add(ask(Unknown.FLOW, specimen, wall).filling(filling).gradient(GRADIENT));
        questions.add(ask(Unknown.GRADIENT, specimen, wall).filling(filling).flow(flow));
        if (wetted.surfaceWidth() > 0) {
            questions.add(ask(Unknown.DEPTH, specimen, wall).flow(flow).gradient(GRADIENT));
        }
        for (double factor : List.of(FACTOR, 1 / FACTOR)) {
            questions.add(ask(Unknown.SIZE, specimen, wall)
                    .keepProportions()
                    .filling(filling)
                    .flow(flow(wetted, wall, factor))
                    .gradient(GRADIENT));
        }
        for (Parameter dimension : specimen.shape().dimensions()) {
            if (specimen.dimensions().containsKey(dimension.name())) {
                questions.add(ask(Unknown.SIZE, specimen, wall)
                        .dimensions(without(dimension, specimen.dimensions()))
                        .solveFor(dimension.name())
                        .filling(filling)
                        .flow(flow)
                        .gradient(GRADIENT));
            }
        }
        for (Parameter parameter : wall.law().parameters()) {
            if (wall.parameters().has(parameter)) {
                questions.add(ask(Unknown.ROUGHNESS, specimen, wall)
                        .law(wall.law(), without(parameter, wall.parameters().asMap()))
                        .solveFor(parameter.name())
                        .filling(filling)
                        .flow(flow)
                        .gradient(GRADIENT));
            }
        }
        return questions;
    }

    private static double flow(Wetted wetted, Friction wall, double scale) {
        return scale
                * scale
                * wetted.area()
                * wall.resistance().velocity(scale * wetted.hydraulicRadius(), GRADIENT, WATER);
    }

    private static Problem.Builder ask(Unknown unknown, Specimen specimen, Friction wall) {
        return Problem.find(unknown, specimen.shape())
                .dimensions(specimen.dimensions())
                .friction(wall)
                .fluid(WATER);
    }

    private static Map<String, Double> without(Parameter sought, Map<String, Double> values) {
        Map<String, Double> others = new HashMap<>(values);
        others.remove(sought.name());
        return others;
    }
}

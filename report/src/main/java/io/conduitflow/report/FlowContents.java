package io.conduitflow.report;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.solvers.Capacity;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Methods;
import io.conduitflow.solvers.Solution;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Gathers the contents of a note about uniform flow. */
final class FlowContents {
    private static final Text UNIFORM = Text.of(
            "steady, uniform flow in a straight reach of constant section and roughness",
            "écoulement permanent et uniforme, dans un tronçon rectiligne de section et de rugosité constantes");

    private FlowContents() {}

    static Contents of(List<Solution> solutions) {
        Solution first = solutions.get(0);
        List<Case> cases = new ArrayList<>();
        Set<Warning> warnings = new LinkedHashSet<>();
        for (Solution solution : solutions) {
            Optional<Text> label = solutions.size() == 1
                    ? Optional.empty()
                    : Optional.of(Text.of("solution {0}").with(cases.size() + 1));
            cases.add(
                    new Case(label, answer(solution), results(solution), Working.of(solution), Optional.of(solution)));
            solution.warnings().forEach(warning -> warnings.add(about(label, warning)));
        }
        return new Contents(
                subject(Answer.of(first).label(), first.problem().shape()),
                data(first),
                List.of(UNIFORM),
                cases,
                List.copyOf(warnings),
                pictures(
                        solutions,
                        cases.stream()
                                .map(each -> each.label().orElse(Words.OPERATING_POINT))
                                .toList()));
    }

    static Contents of(Conduit conduit, Capacity capacity) {
        List<FlowState> states =
                List.of(capacity.full(), capacity.greatestFlow(), capacity.greatestVelocity(), capacity.bestSection());
        List<Text> labels = List.of(
                Text.of("full", "pleine section"),
                Text.of("greatest flow", "débit maximal"),
                Text.of("greatest velocity", "vitesse maximale"),
                Text.of("best section", "section la plus avantageuse"));
        List<Case> cases = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        SectionPlot section = SectionPlot.of(conduit);
        CurvesPlot curves = CurvesPlot.through(capacity.full());
        for (int i = 0; i < states.size(); i++) {
            FlowState state = states.get(i);
            Optional<Text> label = Optional.of(labels.get(i));
            List<Datum> answer = List.of(
                    Answer.of(Property.FLOW, state.flow()).datum(),
                    Answer.of(Property.FILL, state.fill().orElseThrow()).datum());
            cases.add(new Case(label, answer, state(state), Working.of(state), Optional.empty()));
            state.warnings().forEach(warning -> warnings.add(about(label, warning)));
            section = section.withWater(Filling.ofDepth(state.depth()));
            curves = curves.withPoint(labels.get(i), state);
        }
        List<Datum> data = new ArrayList<>(shape(conduit.shape(), conduit.dimensions()));
        data.add(Datum.of(Property.GRADIENT, capacity.full().gradient()));
        data.addAll(wall(capacity.full().friction(), ""));
        data.addAll(fluid(capacity.full().fluid()));
        return new Contents(
                subject(Text.of("capacity", "capacité"), conduit.shape()),
                data,
                List.of(UNIFORM),
                cases,
                warnings,
                List.of(section::svg, curves::svg));
    }

    static Text subject(Text question, Shape shape) {
        return Text.of("{0}: {1}", "{0} : {1}").with(question, shape.title());
    }

    private static Warning about(Optional<Text> label, Warning warning) {
        return label.map(name -> new Warning(
                        warning.code(), Text.of("{0}: {1}", "{0} : {1}").with(name, warning.message())))
                .orElse(warning);
    }

    private static List<Datum> data(Solution solution) {
        Problem problem = solution.problem();
        Unknown unknown = problem.unknown();
        List<Datum> data = new ArrayList<>(shape(problem.shape(), problem.dimensions()));
        if (unknown != Unknown.DEPTH) {
            problem.filling().depth().ifPresent(depth -> data.add(Datum.of(Property.DEPTH, depth)));
            problem.filling().fill().ifPresent(fill -> data.add(Datum.of(Property.FILL, fill)));
        }
        if (unknown != Unknown.FLOW) {
            data.add(Datum.of(Property.FLOW, problem.flow()));
        }
        if (unknown != Unknown.GRADIENT) {
            data.add(Datum.of(Property.GRADIENT, problem.gradient()));
        }
        data.addAll(wall(
                solution.state().friction(),
                unknown == Unknown.ROUGHNESS ? problem.sought().orElseThrow().name() : ""));
        data.addAll(fluid(problem.fluid()));
        Text method = solution.method()
                .map(each -> credited(each.title(), each.source()))
                .orElse(Methods.EXACT.title());
        data.add(Datum.of(Text.of("method", "méthode"), method));
        return data;
    }

    static List<Datum> shape(Shape shape, Map<String, Double> dimensions) {
        List<Datum> data = new ArrayList<>(List.of(Datum.of(Words.SHAPE, shape.title())));
        data.addAll(Datum.each(shape.dimensions(), dimensions));
        return data;
    }

    static Datum law(FrictionLaw law) {
        return Datum.of(Words.LAW, credited(law.title(), law.source()));
    }

    private static List<Datum> wall(Friction friction, String sought) {
        Map<String, Double> given = new HashMap<>(friction.parameters().asMap());
        given.remove(sought);
        List<Datum> data = new ArrayList<>(List.of(law(friction.law())));
        data.addAll(Datum.each(friction.law().parameters(), given));
        return data;
    }

    private static Text credited(Text title, Optional<Text> source) {
        return source.map(
                        authors -> Text.of("{0}, after {1}", "{0}, d’après {1}").with(title, authors))
                .orElse(title);
    }

    private static List<Datum> fluid(Fluid fluid) {
        return List.of(
                Datum.of(Property.VISCOSITY, fluid.viscosity()),
                Datum.of(Text.of("density", "masse volumique"), Quantity.DENSITY.of(fluid.density()))
                        .withSymbol("ρ"),
                gravity(fluid));
    }

    static Datum gravity(Fluid fluid) {
        return Datum.of(Text.of("gravity", "accélération de la pesanteur"), Quantity.ACCELERATION.of(fluid.gravity()))
                .withSymbol("g");
    }

    private static List<Datum> answer(Solution solution) {
        List<Datum> answer = new ArrayList<>(List.of(Answer.of(solution).datum()));
        if (solution.problem().keepsProportions()) {
            answer.addAll(Datum.each(
                    solution.problem().shape().dimensions(), solution.problem().dimensionsAt(solution.answer())));
        }
        solution.deviation().ifPresent(deviation -> answer.add(Datum.ofDeviation(Words.DEVIATION, deviation)));
        return answer;
    }

    static List<Datum> results(Solution solution) {
        List<Datum> results =
                new ArrayList<>(Datum.each(solution.problem().shape().dimensions(), solution.dimensions()));
        results.addAll(state(solution.state()));
        return results;
    }

    static List<Datum> state(FlowState state) {
        List<Datum> data = new ArrayList<>();
        for (Property property : Property.values()) {
            boolean moot = state.isPressurised() && (property == Property.SURFACE_WIDTH || property == Property.DEPTH);
            if (!moot && property != Property.VISCOSITY) {
                property.in(state).ifPresent(value -> data.add(Datum.ofResult(property, value)));
            }
            if (property == Property.REYNOLDS) {
                data.add(Datum.of(Text.of("regime", "régime"), state.regime().label()));
            }
        }
        return data;
    }

    /** Answers that share a section share its drawing, and its curves if they share its wall too. */
    static List<Function<Style, String>> pictures(List<Solution> solutions, List<Text> labels) {
        Solution first = solutions.get(0);
        List<Function<Style, String>> pictures = new ArrayList<>();
        MoodyPlot moody = MoodyPlot.of(first.problem().law());
        SectionPlot section = SectionPlot.of(Conduit.of(first));
        CurvesPlot curves = CurvesPlot.through(first.state());
        boolean shared = first.problem().unknown() == Unknown.DEPTH;
        for (int i = 0; i < solutions.size(); i++) {
            FlowState state = solutions.get(i).state();
            Text label = labels.get(i);
            moody = moody.withPoint(label, state);
            section = shared ? section.withState(state) : SectionPlot.of(solutions.get(i));
            curves = (shared ? curves : CurvesPlot.through(state)).withPoint(label, state);
            if (!shared || i == solutions.size() - 1) {
                pictures.add(section::svg);
                pictures.add(curves::svg);
            }
        }
        pictures.add(moody::svg);
        return pictures;
    }
}

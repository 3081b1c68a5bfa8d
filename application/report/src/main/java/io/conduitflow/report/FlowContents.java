package io.conduitflow.report;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Measure;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.Zone;
import io.conduitflow.core.method.Method;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.report.shared.Conduit;
import io.conduitflow.report.shared.Levels;
import io.conduitflow.report.steps.StepRecorder;
import io.conduitflow.report.text.Labels;
import io.conduitflow.report.wording.CaseWarning;
import io.conduitflow.report.wording.Words;
import io.conduitflow.solvers.Capacity;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Methods;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.shared.Symbols;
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

    private static final Text DIVIDED = Text.of(
            "zones that share one level and one gradient, parted by vertical lines that are not wetted and carry no shear",
            "zones de même niveau et de même pente, séparées par des verticales non mouillées et sans frottement");

    private static final int MOST_POINTS = 60;

    private FlowContents() {}

    static Contents of(List<Solution> solutions) {
        Solution first = solutions.get(0);
        List<Solution> alike = sameMethod(solutions, first);
        List<Case> cases = new ArrayList<>();
        Set<CaseWarning> warnings = new LinkedHashSet<>();
        for (Solution solution : solutions) {
            Optional<Text> label = label(solutions, solution);
            cases.add(
                    new Case(label, answer(solution), results(solution), Working.of(solution), Optional.of(solution)));
            solution.warnings().forEach(warning -> warnings.add(new CaseWarning(label, warning)));
        }
        return new Contents(
                subject(question(first), first.problem().shape()),
                data(first, alike.size() == solutions.size()),
                premises(first.state()),
                cases,
                List.copyOf(warnings),
                pictures(
                        alike,
                        alike.stream()
                                .map(each -> label(solutions, each).orElse(Words.OPERATING_POINT))
                                .toList()));
    }

    private static List<Text> premises(FlowState state) {
        return state.section().isDivided() ? List.of(UNIFORM, DIVIDED) : List.of(UNIFORM);
    }

    private static List<Solution> sameMethod(List<Solution> solutions, Solution one) {
        return solutions.stream()
                .filter(each -> each.methodId().equals(one.methodId()))
                .toList();
    }

    /** Answers are told apart by their method where methods are compared, and by number where a method has several. */
    private static Optional<Text> label(List<Solution> solutions, Solution one) {
        List<Solution> alike = sameMethod(solutions, one);
        Text number = Text.of("solution {0}").with(alike.indexOf(one) + 1);
        if (alike.size() == solutions.size()) {
            return alike.size() == 1 ? Optional.empty() : Optional.of(number);
        }
        Text method = one.method().map(Method::title).orElse(Methods.EXACT.title());
        return Optional.of(alike.size() == 1 ? method : Text.of("{0}, {1}").with(method, number));
    }

    static Contents of(Conduit conduit, Set<String> given, Capacity capacity) {
        List<FlowState> states =
                List.of(capacity.full(), capacity.greatestFlow(), capacity.greatestVelocity(), capacity.bestSection());
        List<Text> labels = List.of(Labels.FULL, Labels.GREATEST_FLOW, Labels.GREATEST_VELOCITY, Labels.BEST_SECTION);
        List<Case> cases = new ArrayList<>();
        List<CaseWarning> warnings = new ArrayList<>();
        SectionPlot section = SectionPlot.of(conduit);
        CurvesPlot curves = CurvesPlot.through(capacity.full()).namedAfter(conduit);
        for (int i = 0; i < states.size(); i++) {
            FlowState state = states.get(i);
            Optional<Text> label = Optional.of(labels.get(i));
            List<Datum> answer = List.of(
                    Sought.of(Property.FLOW, state.flow()).datum(),
                    Sought.of(Property.FILL, state.fill().orElseThrow()).datum());
            cases.add(new Case(
                    label,
                    answer,
                    state(state),
                    Working.of(conduit, given, state),
                    Optional.of(state),
                    Optional.empty()));
            state.warnings().forEach(warning -> warnings.add(new CaseWarning(label, warning)));
            section = section.withDepth(state.depth());
            curves = curves.withPoint(labels.get(i), state);
        }
        List<Datum> data = new ArrayList<>(shape(conduit, given, ""));
        data.add(Datum.of(Property.GRADIENT, capacity.full().gradient()));
        data.addAll(wall(capacity.full().friction(), ""));
        data.addAll(fluid(capacity.full().fluid()));
        return new Contents(
                subject(Text.of("capacity", "capacité"), conduit.shape()),
                data,
                premises(capacity.full()),
                cases,
                warnings,
                List.of(section::svg, curves::svg));
    }

    /** A title has room for one name only of a trapezoid's side. */
    private static Text question(Solution solution) {
        return solution.problem()
                .sought()
                .map(sought -> Labels.trapezoidSide(sought.name(), solution.dimensions()))
                .orElse(Sought.of(solution).label());
    }

    static Text subject(Text question, Shape shape) {
        return Text.of("{0}: {1}", "{0} : {1}").with(shape.title(), question);
    }

    private static List<Datum> data(Solution solution, boolean oneMethod) {
        Problem problem = solution.problem();
        Unknown unknown = problem.unknown();
        List<Datum> data = given(problem, Conduit.of(solution));
        if (unknown != Unknown.DEPTH && unknown != Unknown.SIZE && !problem.isAtCriticalDepth()) {
            data.addAll(Datum.ofWaterLevel(
                    solution.state().section(), solution.state().depth()));
        }
        data.addAll(wall(
                solution.state().friction(),
                unknown == Unknown.ROUGHNESS ? problem.sought().orElseThrow().name() : ""));
        data.addAll(fluid(problem.fluid()));
        Text method = solution.method()
                .map(each -> credited(each.title(), each.source()))
                .orElse(Methods.EXACT.title());
        if (oneMethod) {
            data.add(Datum.of(Labels.METHOD, method));
        }
        return data;
    }

    /** Returns what a problem gives of the section that was found, and of its flow, as a list that may be added to. */
    static List<Datum> given(Problem problem, Conduit found) {
        String mark = problem.keepsProportions() ? Symbols.SIMILAR : "";
        Conduit conduit = mark.isEmpty() ? found : Conduit.of(problem.shape(), problem.dimensions());
        List<Datum> data = new ArrayList<>(shape(conduit, problem.dimensions().keySet(), mark));
        data.addAll(GivenMotion.data(problem, mark));
        return data;
    }

    static Datum filling(Filling filling, String mark) {
        if (filling.depth().isPresent()) {
            Text label = Property.DEPTH.label();
            return Datum.of(
                            mark.isEmpty() ? label : Words.OF_SIMILAR.with(label),
                            Quantity.LENGTH.of(filling.depth().getAsDouble()))
                    .withSymbol(Property.DEPTH.symbol() + mark);
        }
        return Datum.of(Property.FILL, filling.fill().orElseThrow());
    }

    /** Returns the shape with those of its dimensions that were given. */
    static List<Datum> shape(Conduit conduit, Set<String> given, String mark) {
        List<Datum> data =
                new ArrayList<>(List.of(Datum.of(Labels.SHAPE, conduit.shape().title())));
        data.addAll(Datum.each(conduit, given, mark));
        if (conduit.shape().dimensions().isEmpty()) {
            data.addAll(survey(conduit.section()));
        }
        for (Zone zone : conduit.section().zones(0)) {
            if (zone.isMainChannel()) {
                data.add(Datum.of(
                        Text.of("banks, at stations", "berges, aux abscisses"),
                        Text.of("{0} and {1}", "{0} et {1}")
                                .with(Quantity.LENGTH.of(zone.from()), Quantity.LENGTH.of(zone.to()))));
            }
        }
        return data;
    }

    /** A shape with no dimensions is known only by its points, so they are its data, at the elevations surveyed. */
    private static List<Datum> survey(Section section) {
        List<Point> points = section.outline();
        if (points.isEmpty()) {
            return List.of();
        }
        double invert = section.invertElevation();
        Datum lowest = Datum.ofNumbers(
                        Text.of("lowest point, from which depths count", "point bas, origine des profondeurs"),
                        Text.of("{0} m").with(invert))
                .withSymbol("z₀");
        if (points.size() > MOST_POINTS) {
            return List.of(
                    Datum.of(Text.of("outline", "profil"), Text.of("{0} points").with(points.size())), lowest);
        }
        List<Text> pairs = points.stream()
                .map(point -> Text.of("({0},\u00a0{1})", "({0}\u00a0;\u00a0{1})")
                        .with(point.station(), Levels.at(section, point.elevation())))
                .toList();
        return List.of(
                Datum.ofNumbers(
                        Text.of("points (station, elevation), in m", "points (abscisse ; cote), en m"),
                        Text.of("{0}").with(pairs)),
                lowest);
    }

    static Datum law(FrictionLaw law) {
        return Datum.of(Labels.LAW, credited(law.title(), law.source()));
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
                Datum.of(Parameters.DENSITY, fluid.density(), "ρ"),
                gravity(fluid));
    }

    static Datum gravity(Fluid fluid) {
        return Datum.of(Parameters.GRAVITY, fluid.gravity(), "g");
    }

    private static List<Datum> answer(Solution solution) {
        List<Datum> answer = new ArrayList<>(List.of(Sought.of(solution).datum()));
        Problem problem = solution.problem();
        for (Parameter dimension : problem.shape().dimensions()) {
            Double value = solution.dimensions().get(dimension.name());
            boolean follows = problem.keepsProportions()
                    ? dimension.quantity() == Quantity.LENGTH
                    : !problem.dimensions().containsKey(dimension.name())
                            && !problem.sought().equals(Optional.of(dimension));
            if (problem.unknown() == Unknown.SIZE && follows && value != null) {
                answer.add(
                        Datum.ofResult(dimension.label(), dimension.quantity().of(value)));
            }
        }
        if (problem.unknown() == Unknown.DEPTH) {
            answer.addAll(Datum.ofWaterLevel(
                    solution.state().section(), solution.state().depth()));
        }
        solution.deviation().ifPresent(deviation -> answer.add(Datum.ofDeviation(Words.DEVIATION, deviation)));
        return answer;
    }

    static List<Datum> results(Solution solution) {
        List<Datum> results = new ArrayList<>(
                Datum.each(Conduit.of(solution), solution.dimensions().keySet(), ""));
        results.addAll(state(solution.state()));
        return results;
    }

    static List<Datum> state(FlowState state) {
        List<Datum> data = new ArrayList<>();
        for (Property property : Property.values()) {
            boolean moot = state.isPressurised() && (property == Property.SURFACE_WIDTH || property == Property.DEPTH);
            if (property == Property.WATER_LEVEL) {
                data.addAll(Datum.ofWaterLevel(state.section(), state.depth()));
            } else if (!moot && property != Property.VISCOSITY && property != Property.CRITICAL_DEPTH) {
                property.in(state).ifPresent(value -> data.add(result(state, property, value)));
            }
            if (property == Property.REYNOLDS) {
                data.add(Datum.of(Labels.REGIME, state.regime().label()));
            }
        }
        List<Measure> critical =
                state.criticalDepths().stream().map(Quantity.LENGTH::of).toList();
        if (!critical.isEmpty()) {
            data.add(Datum.of(Property.CRITICAL_DEPTH.label(), Text.of("{0}").with(critical))
                    .withSymbol(Property.CRITICAL_DEPTH.symbol()));
        }
        return data;
    }

    /** Kutter's and Pavlovsky's laws take an n that is not the state's 1/k, and the symbol is theirs. */
    private static Datum result(FlowState state, Property property, double value) {
        Double given = state.friction().parameters().asMap().get(Parameters.MANNING_N.name());
        return property == Property.MANNING_N
                        && (given == null ? state.section().isDivided() : !StepRecorder.agree(given, value))
                ? Datum.ofResult(Labels.EQUIVALENT_MANNING_N, Quantity.MANNING.of(value))
                : Datum.ofResult(property, value);
    }

    /** Answers that share a section share its drawing, and its curves if they share its wall too. */
    static List<Function<Style, String>> pictures(List<Solution> solutions, List<Text> labels) {
        Solution first = solutions.get(0);
        List<Function<Style, String>> pictures = new ArrayList<>();
        MoodyPlot moody = MoodyPlot.of(first.problem().law());
        SectionPlot section = SectionPlot.of(Conduit.of(first));
        CurvesPlot curves = CurvesPlot.through(first.state());
        boolean divided = first.state().section().isDivided();
        boolean shared = first.problem().unknown() == Unknown.DEPTH;
        for (int i = 0; i < solutions.size(); i++) {
            FlowState state = solutions.get(i).state();
            Text label = labels.get(i);
            moody = divided ? moody : moody.withPoint(label, state);
            section = shared ? section.withState(state) : SectionPlot.of(solutions.get(i));
            curves = (shared ? curves : CurvesPlot.through(state))
                    .withPoint(label, state)
                    .namedAfter(solutions.get(i));
            if (!shared || i == solutions.size() - 1) {
                pictures.add(section::svg);
                pictures.add(curves::svg);
            }
        }
        // The chart says nothing of a law whose f does not follow from Re and ε/Dh.
        if (!divided && MoodyPlot.explains(first.state().friction())) {
            pictures.add((shared || solutions.size() == 1 ? moody.namedAfter(first) : moody)::svg);
        }
        return pictures;
    }
}

package io.conduitflow.verification.notes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.TextStyle;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Division;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.SurveyedShape;
import io.conduitflow.core.geometry.Wall;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Step;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.report.Check;
import io.conduitflow.report.Note;
import io.conduitflow.report.Style;
import io.conduitflow.report.Working;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Methods;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.Solver;
import io.conduitflow.solvers.UniformFlow;
import io.conduitflow.verification.support.Calculator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Redoes each printed line of many notes from its printed numbers alone. */
class RedoEveryLineTest {
    private static final Plugins PLUGINS = Plugins.installed();
    private static final TextStyle NUMBERS = Style.english().forSteps();
    private static final Map<String, Double> WALLS = Map.of(
            "roughness", 0.75e-3, "manning-n", 0.013, "chezy-c", 60.0, "bazin-m", 0.16, "hazen-williams-c", 120.0);
    private static final Map<String, Map<String, Double>> SHAPES = Map.of(
            "circular", Map.of("diameter", 0.8),
            "ovoid", Map.of("width", 0.6),
            "rectangular", Map.of("width", 0.7, "height", 0.9),
            "triangular", Map.of("top-width", 1.1, "height", 0.9),
            "trapezoidal", Map.of("bottom-width", 1.3, "top-width", 0.7, "height", 0.9),
            "trapezoidal-channel", Map.of("bottom-width", 0.9, "side-slope", 1.5));

    static Stream<String> laws() {
        return PLUGINS.laws().stream().map(FrictionLaw::id);
    }

    @ParameterizedTest
    @MethodSource("laws")
    void exactNotes(String id) {
        FrictionLaw law = PLUGINS.law(id);
        String parameter = law.parameters().get(0).name();
        Friction wall = law.create(Map.of(parameter, Objects.requireNonNull(WALLS.get(parameter))));
        int redone = 0;
        for (String shape : SHAPES.keySet()) {
            for (double reynolds :
                    shape.equals("circular") ? new double[] {900, 2150, 3000, 8e5} : new double[] {8e5}) {
                redone += everyUnknown(shape, Filling.ofDepth(0.5), wall, reynolds);
                redone += shape.endsWith("channel") ? 0 : everyUnknown(shape, Filling.full(), wall, reynolds);
            }
        }
        assertTrue(redone > 300, "only " + redone + " lines");
    }

    @ParameterizedTest
    @MethodSource("laws")
    void notesOfADividedSection(String id) {
        FrictionLaw law = PLUGINS.law(id);
        String parameter = law.parameters().get(0).name();
        double usual = Objects.requireNonNull(WALLS.get(parameter));
        Map<String, Double> other = Map.of(parameter, 1.3 * usual);
        List<Point> ground = List.of(
                new Point(0, 3),
                new Point(1, 1),
                new Point(20, 1),
                new Point(21, 0),
                new Point(25, 0),
                new Point(28, 3));
        Division division = Division.atBanks(20, 28).withWalls(List.of(other, other, other, Map.of(), other, other));
        Shape river = ((SurveyedShape) PLUGINS.shape("polygon")).through(ground, false, division);
        Function<Unknown, Problem.Builder> find =
                unknown -> Problem.find(unknown, river).friction(law.create(Map.of(parameter, usual)));
        Filling filling = Filling.ofDepth(1.8);
        Problem forFlow =
                find.apply(Unknown.FLOW).filling(filling).gradient(1e-3).build();
        double flow = Solver.exact(forFlow).orThrow().get(0).answer();
        List<Problem> problems = List.of(
                forFlow,
                find.apply(Unknown.GRADIENT).filling(filling).flow(flow).build(),
                find.apply(Unknown.DEPTH).flow(flow).gradient(1e-3).build(),
                find.apply(Unknown.SIZE)
                        .keepProportions()
                        .filling(filling)
                        .flow(flow)
                        .gradient(1e-3)
                        .build(),
                find.apply(Unknown.ROUGHNESS)
                        .law(law, Map.of())
                        .filling(filling)
                        .flow(flow)
                        .gradient(1e-3)
                        .build());
        double[] answers = {flow, 1e-3, 1.8, 1, usual};
        for (int i = 0; i < answers.length; i++) {
            List<Solution> solutions = Solver.exact(problems.get(i)).orThrow();
            assertEquals(answers[i], solutions.get(0).answer(), 1e-9 * answers[i]);
            assertTrue(redo(Note.of(solutions)) > 10);
        }
    }

    private static int everyUnknown(String id, Filling filling, Friction wall, double reynolds) {
        Shape shape = PLUGINS.shape(id);
        Map<String, Double> dimensions = Objects.requireNonNull(SHAPES.get(id));
        Section section = shape.create(dimensions);
        Fluid water = Fluid.waterAt(20);
        double flow = reynolds
                * water.viscosity()
                * section.at(filling.depthIn(section)).perimeter()
                / 4;
        if (!(UniformFlow.of(wall, water).gradient(section, filling, flow)
                instanceof Outcome.Answer<FlowState> state)) {
            return 0;
        }
        double gradient = state.value().gradient();
        Function<Unknown, Problem.Builder> find =
                unknown -> Problem.find(unknown, shape).dimensions(dimensions).friction(wall);
        List<Problem.Builder> problems = new ArrayList<>(List.of(
                find.apply(Unknown.FLOW).filling(filling).gradient(gradient),
                find.apply(Unknown.GRADIENT).filling(filling).flow(flow),
                find.apply(Unknown.DEPTH).flow(flow).gradient(gradient),
                find.apply(Unknown.SIZE)
                        .keepProportions()
                        .filling(filling)
                        .flow(flow)
                        .gradient(gradient),
                find.apply(Unknown.ROUGHNESS)
                        .law(wall.law(), Map.of())
                        .filling(filling)
                        .flow(flow)
                        .gradient(gradient)));
        int redone = 0;
        for (Problem.Builder problem : problems) {
            if (Solver.exact(problem.build()) instanceof Outcome.Answer<List<Solution>> answer) {
                redone += redo(Note.of(answer.value()));
            }
        }
        return redone;
    }

    @ParameterizedTest
    @CsvSource({"circular, 0.00075, 1", "circular, 0, 1", "circular, 0.002, 0.4", "ovoid-narrow, 0.0001, 0.8"})
    void methodNotes(String shape, double roughness, double fill) {
        Problem problem = Problem.find(Unknown.SIZE, PLUGINS.shape(shape))
                .law(PLUGINS.law("colebrook"), Map.of("roughness", roughness))
                .filling(Filling.ofFill(fill))
                .flow(0.4)
                .gradient(0.009)
                .build();

        assertTrue(redo(Note.of(Methods.of(PLUGINS).compare(problem).orThrow().solutions())) > 50);
    }

    static Stream<String> shapes() {
        return PLUGINS.shapes().stream()
                .filter(shape -> !shape.dimensions().isEmpty())
                .map(Shape::id);
    }

    /** Dimensions are drawn at random until the shape has taken a few sets of them. */
    @ParameterizedTest
    @MethodSource("shapes")
    void everyShapesGeometry(String id) {
        Shape shape = PLUGINS.shape(id);
        SplittableRandom random = new SplittableRandom(1);
        int built = 0;
        for (int trial = 0; trial < 5000 && built < 4; trial++) {
            Map<String, Double> dimensions = new HashMap<>();
            shape.dimensions()
                    .subList(0, shape.requiredDimensions())
                    .forEach(dimension -> dimensions.put(dimension.name(), random.nextInt(2, 40) / 10.0));
            try {
                shape.create(dimensions);
            } catch (InvalidInputException noSuchSection) {
                continue;
            }
            redoAtEveryDepth(shape, dimensions);
            built++;
        }
        assertEquals(4, built);
    }

    /** A floor, a hollow arc, a bench, more steps than one formula can name, an overhang and a flat roof. */
    @Test
    void aStrangersWall() {
        Wall wall = Wall.fromInvert().lineTo(0.2, 0).arcAbout(0.7, 0, 0.5).lineTo(1, 0.5);
        for (int i = 1; i <= 9; i++) {
            wall = wall.lineTo(1 + 0.01 * i * i, 0.5 + 0.1 * i);
        }
        Section section = wall.arcAbout(1.2, 1.5, 1.9).lineTo(0.4, 2).closed();

        redoAtEveryDepth(
                new Shape() {
                    @Override
                    public String id() {
                        return "stranger";
                    }

                    @Override
                    public List<Parameter> dimensions() {
                        return List.of();
                    }

                    @Override
                    public Section section(Arguments dimensions) {
                        return section;
                    }
                },
                Map.of());
    }

    private static void redoAtEveryDepth(Shape shape, Map<String, Double> dimensions) {
        Section section = shape.create(dimensions);
        for (double fill : new double[] {0.02, 0.1, 0.25, 0.5, 2.0 / 3, 0.8, 0.97, 1}) {
            Note note = Note.ofSection(
                    shape, dimensions, Filling.ofDepth(fill * section.height().orElse(3)));
            assertTrue(redo(note) >= 4);
            assertFalse(!section.construction().isEmpty()
                    && note.text(Style.english()).contains("geometry of the wall"));
        }
    }

    @Test
    void gaugingNote() {
        assertEquals(4, redo(Note.ofGauging(2, 1.3, 1, Fluid.waterAt(20))));
    }

    /** Returns how many lines were redone. An equation has no arithmetic. */
    private static int redo(Note note) {
        String text = note.text(Style.french());
        assertFalse(text.contains("NaN") || text.contains("∞") || text.contains("{"), text);
        int redone = 0;
        for (Working working : note.workings()) {
            List<Step> steps = new ArrayList<>(working.steps());
            for (Check check : working.checks()) {
                steps.addAll(check.steps());
                if (check.kind() == Check.Kind.SUBSTITUTION) {
                    assertEquals(0, check.deviation().orElseThrow(), 1e-11, text);
                }
            }
            for (Step step : steps) {
                String formula = step.formula().toString();
                if (!formula.contains("=")) {
                    double result = step.result().value();
                    double lastFigure = Math.pow(10, Math.floor(Math.log10(Math.abs(result))) - 5);
                    assertEquals(
                            result,
                            Calculator.evaluate(step.substitution().render(NUMBERS)),
                            lastFigure,
                            step::toString);
                    redone++;
                }
            }
        }
        return redone;
    }
}

package io.conduitflow.verification.methods;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Warning;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.solvers.FrictionFactor;
import io.conduitflow.solvers.Methods;
import io.conduitflow.solvers.Solution;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Measures the tables of docs/accuracy.md. It stands alone, so that {@code tooling/verification/accuracy} can run it from
 * source.
 */
public final class AccuracyTables {
    private static final Plugins INSTALLED = Plugins.installed();
    private static final Methods METHODS = Methods.of(INSTALLED);
    private static final FrictionLaw COLEBROOK = INSTALLED.law("colebrook");
    private static final Fluid WATER = Fluid.ofViscosity(1e-6);
    private static final double[] REYNOLDS = ratios(4e3, 1e8, 89).toArray();
    private static final double[] WALLS =
            DoubleStream.concat(DoubleStream.of(0), ratios(1e-6, 0.05, 48)).toArray();

    private AccuracyTables() {}

    public static void main(String[] arguments) {
        System.out.println(String.join("\n", tables()));
    }

    static List<String> tables() {
        return List.of(methods(), laws(), shapeFormulas());
    }

    private static String methods() {
        Map<String, Errors> errors = new TreeMap<>();
        for (double reynolds : REYNOLDS) {
            for (double wall : WALLS) {
                Problem problem = flowing(
                                "circular", Map.of("diameter", 1.0), Filling.full(), reynolds, wall, Unknown.SIZE)
                        .build();
                for (Solution solution : METHODS.compare(problem).orThrow().solutions()) {
                    errors.computeIfAbsent(solution.methodId(), id -> new Errors())
                            .add(solution.answer() - 1, solution.warnings());
                }
            }
        }
        StringBuilder table = new StringBuilder("| method | whole chart | within its range |\n|---|---|---|\n");
        errors.forEach((id, found) -> table.append(found.row("`" + id + "`", 100, "%+.2f %%")));
        return table.toString();
    }

    private static String laws() {
        StringBuilder table = new StringBuilder("| law | whole chart | within its range |\n|---|---|---|\n");
        for (FrictionLaw law : INSTALLED.laws()) {
            Optional<Parameter> roughness = law.parameters().stream()
                    .filter(each -> each.name().equals("roughness"))
                    .findFirst();
            if (roughness.isPresent() && !law.id().equals(COLEBROOK.id())) {
                table.append(errorsOf(law, roughness.get()).row("`" + law.id() + "`", 100, "%+.2f %%"));
            }
        }
        return table.toString();
    }

    private static Errors errorsOf(FrictionLaw law, Parameter roughness) {
        Errors errors = new Errors();
        for (double reynolds : REYNOLDS) {
            for (double wall : WALLS) {
                if (roughness.accepts(wall)) {
                    FrictionFactor f = FrictionFactor.of(law, reynolds, wall);
                    errors.add(f.value() / COLEBROOK.frictionFactor(reynolds, wall) - 1, f.warnings());
                }
            }
        }
        return errors;
    }

    private static String shapeFormulas() {
        Errors sine = new Errors();
        Errors trapezoid = new Errors();
        for (int i = 0; i < REYNOLDS.length; i += 8) {
            for (int j = 0; j < WALLS.length; j += 6) {
                for (int tenths = 1; tenths <= 8; tenths++) {
                    addSine(sine, tenths / 10.0, REYNOLDS[i], WALLS[j]);
                    addTrapezoids(trapezoid, (tenths + 1) / 10.0, REYNOLDS[i], WALLS[j]);
                }
            }
        }
        return "| formula | whole chart | within its range |\n|---|---|---|\n"
                + sine.row("sine relation, in fill", 1, "%+.3f")
                + trapezoid.row("closed trapezoid, in β", 1, "%+.3f");
    }

    private static void addSine(Errors errors, double fill, double reynolds, double wall) {
        if (wall > 0) {
            Problem problem = flowing(
                            "circular", Map.of("diameter", 1.0), Filling.ofFill(fill), reynolds, wall, Unknown.DEPTH)
                    .build();
            errors.addIfAnswered(METHODS.solve(problem, "larhyss"), fill);
        }
    }

    private static void addTrapezoids(Errors errors, double ratio, double reynolds, double wall) {
        for (double slope : new double[] {0.27, 1, 4}) {
            Map<String, Double> given = Map.of("top-width", 1.0, "side-slope", slope);
            Map<String, Double> all = new HashMap<>(given);
            all.put("bottom-width", ratio);
            Problem problem = flowing("trapezoidal", all, Filling.full(), reynolds, wall, Unknown.SIZE)
                    .dimensions(given)
                    .build();
            errors.addIfAnswered(METHODS.solve(problem, "rough-model"), ratio);
        }
    }

    /** States the flow and gradient that put a section at a point of the Moody chart, under exact Colebrook. */
    private static Problem.Builder flowing(
            String id, Map<String, Double> dimensions, Filling filling, double reynolds, double wall, Unknown unknown) {
        Shape shape = INSTALLED.shape(id);
        Section section = shape.create(dimensions);
        Wetted wetted = section.at(filling.depthIn(section));
        double diameter = wetted.hydraulicDiameter();
        double velocity = reynolds * WATER.viscosity() / diameter;
        return Problem.find(unknown, shape)
                .dimensions(unknown == Unknown.SIZE ? Map.of() : dimensions)
                .law(COLEBROOK, Map.of("roughness", wall * diameter))
                .fluid(WATER)
                .flow(velocity * wetted.area())
                .gradient(COLEBROOK.frictionFactor(reynolds, wall)
                        * velocity
                        * velocity
                        / (2 * WATER.gravity() * diameter));
    }

    private static DoubleStream ratios(double first, double last, int count) {
        return IntStream.range(0, count).mapToDouble(i -> first * Math.pow(last / first, i / (count - 1.0)));
    }

    /** The extremes of an error: everywhere, and where no range is broken. */
    private static final class Errors {
        private final DoubleSummaryStatistics everywhere = new DoubleSummaryStatistics();
        private final DoubleSummaryStatistics inRange = new DoubleSummaryStatistics();

        void add(double error, List<Warning> warnings) {
            everywhere.accept(error);
            if (warnings.stream().noneMatch(warning -> warning.code().equals(Warning.OUTSIDE_RANGE))) {
                inRange.accept(error);
            }
        }

        void addIfAnswered(Outcome<List<Solution>> outcome, double truth) {
            if (outcome.whyNot().isEmpty()) {
                Solution solution = outcome.orThrow().get(0);
                add(solution.answer() - truth, solution.warnings());
            }
        }

        String row(String name, double scale, String format) {
            return "| " + name + " | " + span(everywhere, scale, format) + " | " + span(inRange, scale, format)
                    + " |\n";
        }

        private static String span(DoubleSummaryStatistics errors, double scale, String format) {
            return String.format(
                            Locale.ROOT, format + " to " + format, scale * errors.getMin(), scale * errors.getMax())
                    .replaceAll("[-+](0\\.0+)\\b", "$1")
                    .replace('-', '−');
        }
    }
}

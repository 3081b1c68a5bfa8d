package io.conduitflow.testkit;

import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.SurveyedShape;
import io.conduitflow.core.method.Method;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.plugin.Plugins;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Checks a shape, a law or a method against what the solvers assume of it. The checks are deterministic. They show that a plugin
 * agrees with itself, not with its source: test a published value as well.
 *
 * <pre>{@code
 * for (Verdict verdict : Contract.check(new Horseshoe())) {
 *     verdict.failure().ifPresent(System.out::println);
 * }
 * }</pre>
 *
 * <p>Where a plugin cannot be created or gives no numbers, the verdicts stop there, since the rest would only repeat it.
 */
public final class Contract {
    private Contract() {}

    /** Checks a shape at dimensions drawn from its declared ranges, or a {@link SurveyedShape} on a few outlines. */
    public static List<Verdict> check(Shape shape) {
        return check(shape, List.of());
    }

    /** Checks a shape at some sets of dimensions, in SI, as well as at those that the kit draws. */
    public static List<Verdict> check(Shape shape, List<Map<String, Double>> samples) {
        List<ContractCheck<Specimen>> checks = new ArrayList<>(SectionChecks.ALL);
        checks.addAll(ClaimChecks.ALL);
        checks.addAll(ZoneChecks.ALL);
        checks.addAll(DimensionChecks.ALL);
        checks.addAll(AccuracyChecks.ALL);
        return ContractCheck.runAll("shape", () -> Specimen.allOf(shape, samples), checks);
    }

    /** Checks a law on usual walls. */
    public static List<Verdict> check(FrictionLaw law) {
        return check(law, List.of());
    }

    /** Checks a law on some sets of parameters, in SI, as well as on usual walls. */
    public static List<Verdict> check(FrictionLaw law, List<Map<String, Double>> samples) {
        List<ContractCheck<LawSpecimen>> checks = new ArrayList<>(ResistanceChecks.ALL);
        checks.addAll(LawChecks.ALL);
        return ContractCheck.runAll("law", () -> LawSpecimen.allOf(law, samples), checks);
    }

    /**
     * Checks a method on some problems, and on every kind of problem about ordinary flows that it fits.
     *
     * @param plugins the shapes and laws of those flows, usually {@link Plugins#installed}
     */
    public static List<Verdict> check(Method method, Plugins plugins, List<Problem> samples) {
        return ContractCheck.runAll(
                "method", () -> MethodChecks.someAnswered(Exercises.of(method, plugins, samples)), MethodChecks.ALL);
    }
}

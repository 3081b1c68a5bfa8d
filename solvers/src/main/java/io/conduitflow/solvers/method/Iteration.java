package io.conduitflow.solvers.method;

import io.conduitflow.core.Limit;
import io.conduitflow.core.Measure;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.method.Calculation;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** The method {@code iteration}: the successive approximations taught in class, for a size or a flow. */
public final class Iteration extends Published {
    /** Checked only when the flow is sought, by the turbulent equation. Sizing takes f from the law at any Re. */
    private static final Parameter TURBULENT = Parameters.REYNOLDS.within(Range.atLeast(2300));

    private static final Text FIRST_FACTOR =
            Text.of("friction factor to start from", "coefficient de frottement initial");
    private static final String COLEBROOK = "1/(2·log({ε}/(3.7·{Dh}) + 2.51/({Re}·√{f})))²";
    private static final String DARCY_SIZE = "({f}·{P₁}·{Q}²/(8·{g}·{J}·{A₁}³))^(1/5)";
    private static final double USUAL_FACTOR = 0.02;

    /** The friction factor has settled when a round changes it by less than this share. */
    private static final double SETTLED = 1e-6;

    private static final int MOST_ROUNDS = 40;

    /** Creates the service. */
    public Iteration() {
        super(
                "iteration",
                Text.of("successive approximations", "approximations successives"),
                Text.of(
                        "repeats Darcy-Weisbach and Colebrook until f settles; finds a size or a flow",
                        "répète Darcy-Weisbach et Colebrook jusqu’à ce que f se stabilise ; donne une dimension ou un débit"),
                Optional.empty(),
                List.of(TURBULENT));
    }

    @Override
    public Optional<Text> objection(Problem problem) {
        return switch (problem.unknown()) {
            case FLOW -> Optional.empty();
            case SIZE -> Sizing.objection(problem);
            default ->
                Optional.of(Text.of("it finds a size or a flow only", "elle ne donne qu’une dimension ou un débit"));
        };
    }

    @Override
    public Outcome<Calculation> apply(Problem problem) {
        return problem.unknown() == Unknown.FLOW ? flow(problem) : size(problem);
    }

    private static Outcome<Calculation> size(Problem problem) {
        Sizing sheet = new Sizing(problem);
        return settle(sheet, sheet.number("f", FIRST_FACTOR, "0.02", USUAL_FACTOR), f -> {
                    double size = sheet.size(DARCY_SIZE, sheet.sizeAt(f));
                    double diameter = sheet.diameter("", size);
                    double reynolds = sheet.reynolds("", size);
                    double relative = sheet.number(
                            "εᵣ", Parameters.RELATIVE_ROUGHNESS.label(), "{ε}/{Dh}", sheet.roughness / diameter);
                    return colebrook(sheet, problem.law(), reynolds, relative);
                })
                .flatMap(f -> sheet.finish(sheet.size(DARCY_SIZE, sheet.sizeAt(f))));
    }

    /** Records the law's own f, as one would read it off a Moody chart. */
    private static double colebrook(MethodSheet sheet, FrictionLaw law, double reynolds, double relativeRoughness) {
        double f = law.frictionFactor(reynolds, relativeRoughness);
        if (reynolds <= 2000) {
            return sheet.number("f", MethodSheet.FRICTION_FACTOR, "64/{Re}", f);
        }
        if (!TURBULENT.accepts(reynolds)) {
            sheet.lines.given("f₂₃₀₀", law.frictionFactor(2300, relativeRoughness));
            Text bridged = Text.of(
                    "friction factor, interpolated up to Colebrook's f₂₃₀₀ at Re = 2300",
                    "coefficient de frottement, interpolé jusqu’à f₂₃₀₀, celui de Colebrook à Re = 2300");
            return sheet.number("f", bridged, "0.032·({f₂₃₀₀}/0.032)^(ln({Re}/2000)/ln(2300/2000))", f);
        }
        sheet.lines.given("f", f);
        Text label = Text.of(
                "friction factor, the root of Colebrook's equation",
                "coefficient de frottement, racine de l’équation de Colebrook-White");
        return sheet.number("f", label, COLEBROOK, f);
    }

    private Outcome<Calculation> flow(Problem problem) {
        MethodSheet sheet = new MethodSheet(problem);
        Wetted wetted = problem.section().at(problem.filling().depthIn(problem.section()));
        sheet.lines.given("A", wetted.area()).given("P", wetted.perimeter());
        double diameter = sheet.length("Dh", MethodSheet.HYDRAULIC_DIAMETER, "4·{A}/{P}", wetted.hydraulicDiameter());
        double first = sheet.roughness > 0
                ? sheet.nikuradse("", diameter)
                : sheet.number("f", FIRST_FACTOR, "0.02", USUAL_FACTOR);
        return settle(sheet, first, f -> {
                    double velocity = velocity(sheet, diameter, f);
                    double reynolds = sheet.number(
                            "Re", Parameters.REYNOLDS.label(), "{V}·{Dh}/{ν}", velocity * diameter / sheet.viscosity);
                    return sheet.number(
                            "f",
                            Text.of(
                                    "next friction factor, by Colebrook's equation",
                                    "nouveau coefficient de frottement, par l’équation de Colebrook-White"),
                            COLEBROOK,
                            MethodSheet.frictionFactor(
                                    sheet.roughness / (3.7 * diameter) + 2.51 / (reynolds * Math.sqrt(f))));
                })
                .map(f -> {
                    double velocity = velocity(sheet, diameter, f);
                    sheet.lines.checkRange(Text.of(id()), TURBULENT, velocity * diameter / sheet.viscosity);
                    Measure flow = Quantity.FLOW.of(velocity * wetted.area());
                    return sheet.lines.finish(sheet.lines.step("Q", Parameters.FLOW.label(), "{V}·{A}", flow));
                });
    }

    private static double velocity(MethodSheet sheet, double diameter, double f) {
        Measure velocity = Quantity.VELOCITY.of(Math.sqrt(2 * sheet.gravity * diameter * sheet.gradient / f));
        return sheet.lines.step("V", Parameters.VELOCITY.label(), "√(2·{g}·{Dh}·{J}/{f})", velocity);
    }

    /** Records rounds, each of which turns one friction factor into the next, and returns the one that holds. */
    private static Outcome<Double> settle(MethodSheet sheet, double first, DoubleUnaryOperator round) {
        double f = first;
        for (int number = 1; number <= MOST_ROUNDS; number++) {
            sheet.lines.round(number);
            double next = round.applyAsDouble(f);
            if (Math.abs(next - f) < SETTLED * f) {
                sheet.lines.round(0);
                return Outcome.of(next);
            }
            f = next;
        }
        return Outcome.none(
                Limit.of(
                        Limit.OUTSIDE_METHOD,
                        Text.of(
                                "the friction factor does not settle, as happens near laminar flow or on a very rough wall; use the method exact",
                                "le coefficient de frottement ne se stabilise pas, comme il arrive près du régime laminaire ou sur une paroi très rugueuse ; prenez plutôt la solution exacte")));
    }
}

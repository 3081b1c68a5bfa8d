package io.conduitflow.report;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Measure;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.Regime;
import io.conduitflow.core.friction.Resistance.ExplicitForm;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.report.shared.ColebrookWhite;
import io.conduitflow.report.steps.StepRecorder;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.shared.Symbols;

/**
 * The lines that the steps and the checks of a flow are made of. The flow and the gradient need not obey the law: a
 * method's answer does not.
 */
final class FlowSteps {
    private final PropertyRecorder recorder = new PropertyRecorder();
    private final Wetted wetted;
    private final double flow;
    private final double gradient;
    private final Friction friction;
    private final Fluid fluid;

    /** The symbol of the law's f, which takes a prime where a method may have an f of its own. */
    private String factor = "f";

    FlowSteps(Section section, double depth, double flow, double gradient, Friction friction, Fluid fluid) {
        this.wetted = section.at(depth);
        this.flow = flow;
        this.gradient = gradient;
        this.friction = friction;
        this.fluid = fluid;
        recorder.given("Q", flow)
                .given("J", gradient)
                .given("g", fluid.gravity())
                .given("ν", fluid.viscosity());
        givenWall();
    }

    static FlowSteps of(FlowState state) {
        return new FlowSteps(
                state.section(), state.depth(), state.flow(), state.gradient(), state.friction(), state.fluid());
    }

    /** Takes the state as known from the steps, which the checks follow. */
    void startChecks(boolean exact) {
        recorder.given("A", wetted.area()).given("P", wetted.perimeter());
        recorder.given("Rh", wetted.hydraulicRadius()).given("Dh", wetted.hydraulicDiameter());
        recorder.given("V", velocity()).given("Re", reynolds());
        factor = exact ? "f" : "f′";
    }

    String factorSymbol() {
        return factor;
    }

    private void givenWall() {
        for (Parameter parameter : friction.law().parameters()) {
            if (friction.parameters().has(parameter)) {
                recorder.given(Symbols.of(parameter), friction.parameters().get(parameter));
            }
        }
    }

    PropertyRecorder recorder() {
        return recorder;
    }

    Friction friction() {
        return friction;
    }

    double flow() {
        return flow;
    }

    double gradient() {
        return gradient;
    }

    double velocity() {
        return flow / wetted.area();
    }

    double reynolds() {
        return velocity() * wetted.hydraulicDiameter() / fluid.viscosity();
    }

    boolean isLaminar() {
        return friction.regime(wetted.hydraulicRadius(), velocity(), gradient, fluid) == Regime.LAMINAR;
    }

    boolean isTurbulent() {
        return reynolds() >= ColebrookWhite.FIRST_TURBULENT;
    }

    /** Tells whether the law is stated for f, as Colebrook's is, rather than for the velocity or the gradient. */
    boolean lawGivesFactor() {
        return friction.resistance().explicitForm() == ExplicitForm.FRICTION_FACTOR;
    }

    /** Tells whether the law's equation gives an unknown directly, with nothing to solve. */
    boolean lawGives(Unknown unknown) {
        return switch (friction.resistance().explicitForm()) {
            case VELOCITY -> unknown == Unknown.FLOW;
            case GRADIENT, FRICTION_FACTOR -> unknown == Unknown.GRADIENT;
            case BOTH_WAYS -> unknown == Unknown.FLOW || unknown == Unknown.GRADIENT;
        };
    }

    boolean isUnderColebrook() {
        return friction.law().id().equals(ColebrookWhite.LAW);
    }

    /** Returns Colebrook-White's f, or NaN where the wall has no roughness or the equation does not hold. */
    double colebrookFactor() {
        double relative = friction.roughness().orElse(Double.NaN) / wetted.hydraulicDiameter();
        return isTurbulent() ? ColebrookWhite.frictionFactor(reynolds(), relative) : Double.NaN;
    }

    static void writeRadii(PropertyRecorder recorder, Wetted wetted) {
        recorder.stepOnce(Property.HYDRAULIC_RADIUS, "{A}/{P}", wetted.hydraulicRadius());
        recorder.stepOnce(Property.HYDRAULIC_DIAMETER, "4·{Rh}", wetted.hydraulicDiameter());
    }

    void writeRadii() {
        writeRadii(recorder, wetted);
    }

    /** Writes those of Rh, Dh, V and Re that no step has given yet. */
    void writeMotion() {
        writeRadii();
        recorder.stepOnce(Property.VELOCITY, "{Q}/{A}", velocity());
        writeReynolds();
    }

    void writeReynolds() {
        recorder.stepOnce(Property.REYNOLDS, "{V}·{Dh}/{ν}", reynolds());
    }

    void writeRegime() {
        RegimeSteps.write(recorder, friction.regime(wetted.hydraulicRadius(), velocity(), gradient, fluid));
    }

    /** Writes the f of the wall's own law at this Reynolds number. */
    double writeLawFactor() {
        double own = friction.resistance().gradient(wetted.hydraulicRadius(), velocity(), fluid);
        return LawSteps.factor(recorder, friction.law(), factor, reynolds(), factorAt(own));
    }

    /** Returns the f that a gradient stands for at this velocity. */
    double factorAt(double anyGradient) {
        return 2 * fluid.gravity() * wetted.hydraulicDiameter() * anyGradient / (velocity() * velocity());
    }

    /** Writes the velocity that the wall's own law gives at this gradient. */
    double writeLawVelocity(String symbol) {
        givenWall();
        double own = friction.resistance().velocity(wetted.hydraulicRadius(), gradient, fluid);
        return LawSteps.solved(recorder, friction.law(), symbol, Property.VELOCITY, own);
    }

    /** Writes Chézy's C as the wall's own law gives it, unless it is a datum, and returns it. */
    double writeLawChezy() {
        if (friction.parameters().asMap().containsKey("chezy-c")
                && friction.law().parameters().size() == 1) {
            return recorder.value(Property.CHEZY_C.symbol());
        }
        return switch (friction.resistance().explicitForm()) {
            case FRICTION_FACTOR -> writeChezyOf(writeLawFactor());
            case GRADIENT -> writeChezyOfLawGradient();
            case VELOCITY, BOTH_WAYS -> writeChezyOfLawVelocity();
        };
    }

    private double writeChezyOfLawGradient() {
        givenWall();
        double own = friction.resistance().gradient(wetted.hydraulicRadius(), velocity(), fluid);
        LawSteps.solved(recorder, friction.law(), "J″", Property.GRADIENT, own);
        return recorder.step(
                Property.CHEZY_C, "{V}/√({Rh}·{J″})", velocity() / Math.sqrt(wetted.hydraulicRadius() * own));
    }

    private double writeChezyOfLawVelocity() {
        double own = writeLawVelocity("V′");
        return recorder.step(
                Property.CHEZY_C, "{V′}/√({Rh}·{J})", own / Math.sqrt(wetted.hydraulicRadius() * gradient));
    }

    private double writeChezyOf(double value) {
        return recorder.step(
                Property.CHEZY_C, "√(8·{g}/" + StepRecorder.term(factor) + ")", Math.sqrt(8 * fluid.gravity() / value));
    }

    void writeFactorOf(double chezy) {
        Measure value = Quantity.NUMBER.of(8 * fluid.gravity() / (chezy * chezy));
        recorder.step(factor, Property.FRICTION_FACTOR.label(), "8·{g}/{C}²", value);
    }

    /** Writes the gradient that a recorded friction factor gives. */
    double writeDarcyWeisbach(String symbol, Text label, String factorSymbol) {
        double found = recorder.value(factorSymbol)
                * velocity()
                * velocity()
                / (2 * fluid.gravity() * wetted.hydraulicDiameter());
        String formula = StepRecorder.term(factorSymbol) + "·{V}²/(2·{g}·{Dh})";
        return recorder.step(symbol, label, formula, Quantity.GRADIENT.of(found));
    }

    /** Writes the general flow formula of Achour and Bedjaoui (2006), which needs a roughness. */
    double writeGeneralFormula(String symbol) {
        double radius = wetted.hydraulicRadius();
        double gravity = fluid.gravity();
        double number = recorder.step(
                "R*",
                Text.of("Reynolds number of the general formula", "nombre de Reynolds de la formule générale"),
                "32·√2·√({g}·{J}·{Rh}³)/{ν}",
                Quantity.NUMBER.of(32 * Math.sqrt(2 * gravity * gradient * radius) * radius / fluid.viscosity()));
        double logarithm = Math.log10(friction.roughness().orElseThrow() / (14.8 * radius) + 10.04 / number);
        return recorder.step(
                symbol,
                Text.of("flow by the general formula", "débit par la formule générale"),
                "−4·√(2·{g})·{A}·√({Rh}·{J})·log({ε}/(14.8·{Rh}) + 10.04/{R*})",
                Quantity.FLOW.of(-4 * wetted.area() * Math.sqrt(2 * gravity * radius * gradient) * logarithm));
    }

    double writeChezy(double chezy) {
        double found = chezy * wetted.area() * Math.sqrt(wetted.hydraulicRadius() * gradient);
        Text label = Text.of("flow by Chézy", "débit par Chézy");
        return recorder.given("C", chezy).step("Q″", label, "{C}·{A}·√({Rh}·{J})", Quantity.FLOW.of(found));
    }
}

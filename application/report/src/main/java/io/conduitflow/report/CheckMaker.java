package io.conduitflow.report;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.method.Step;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.report.Check.Kind;
import io.conduitflow.report.Check.Subject;
import io.conduitflow.report.shared.Lists;
import io.conduitflow.report.wording.Remarks;
import io.conduitflow.report.wording.Words;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Makes the three checks. The first two use Colebrook-White, or 64/Re, wherever they can, whatever gave the answer; the
 * third uses the coefficient of the method or the law itself, as the published calculations do.
 */
final class CheckMaker {
    /** How many checks every flow has. */
    static final int USUAL = 3;

    private static final double ROUNDING = 1e-11;

    private final FlowSteps lines;
    private final PropertyRecorder recorder;
    private final Unknown unknown;
    private final boolean exact;

    /** Takes a flow that the exact solver, or else a method, found for an unknown. */
    CheckMaker(FlowSteps lines, Unknown unknown, boolean exact) {
        this.lines = lines;
        this.recorder = lines.recorder();
        this.unknown = unknown;
        this.exact = exact;
        lines.startChecks(exact);
    }

    /** Returns the checks; a method's steps may give its own C and its own f. */
    List<Check> all(List<Step> methodSteps) {
        List<Check> usual = List.of(darcyWeisbach(), generalFormula(), chezy(methodSteps));
        OptionalDouble own = last(methodSteps, "f");
        return own.isEmpty() ? usual : Lists.plus(usual, withOwnFactor(own.getAsDouble()));
    }

    private Check darcyWeisbach() {
        Subject subject = new Subject("darcy-weisbach", Words.DARCY_WEISBACH, Quantity.GRADIENT.of(lines.gradient()));
        double colebrook = lines.colebrookFactor();
        if (!lines.isLaminar() && Double.isNaN(colebrook)) {
            if (lines.lawGivesFactor()) {
                lines.writeLawFactor();
            } else {
                lines.writeFactorOf(lines.writeLawChezy());
            }
            lines.writeDarcyWeisbach("J′", subject.title(), lines.factorSymbol());
            return byOwnLaw(subject);
        }
        String reference = lines.isUnderColebrook() ? lines.factorSymbol() : "f″";
        if (lines.isLaminar()) {
            LawSteps.poiseuille(recorder, reference, lines.reynolds());
        } else {
            LawSteps.colebrook(recorder, reference, colebrook);
        }
        lines.writeDarcyWeisbach("J′", subject.title(), reference);
        return byReference(subject, unknown == Unknown.GRADIENT);
    }

    private Check withOwnFactor(double factor) {
        Text title = Text.of("{0}, with the method’s f", "{0}, avec le f de la méthode")
                .with(Words.DARCY_WEISBACH);
        Subject subject = new Subject("darcy-weisbach-own-f", title, Quantity.GRADIENT.of(lines.gradient()));
        recorder.given("f", factor);
        return byOwnCoefficient(subject, "f", lines.writeDarcyWeisbach("J″", title, "f"));
    }

    private Check byOwnCoefficient(Subject subject, String symbol, double found) {
        return Math.abs(found / subject.expected().value() - 1) < ROUNDING
                ? finish(subject, Kind.CIRCULAR, Remarks.BY_CONSTRUCTION.with(symbol))
                : finish(subject, Kind.SUBSTITUTION, Remarks.OWN_COEFFICIENT.with(symbol));
    }

    private Check generalFormula() {
        Subject subject =
                flowBy("general-formula", Text.of("flow by the general formula", "débit par la formule générale"));
        if (!lines.isTurbulent()) {
            return inapplicable(subject, Remarks.NOT_TURBULENT);
        }
        if (lines.friction().roughness().isEmpty()) {
            return inapplicable(subject, Remarks.NO_ROUGHNESS);
        }
        if (!(lines.writeGeneralFormula("Q′") > 0)) {
            return inapplicable(subject, Remarks.TOO_ROUGH);
        }
        return byReference(subject, unknown == Unknown.FLOW);
    }

    private Check chezy(List<Step> methodSteps) {
        Subject subject = flowBy("chezy", Text.of("flow by Chézy", "débit par Chézy"));
        if (lines.isLaminar()) {
            return inapplicable(subject, Remarks.LAMINAR_CHEZY);
        }
        OptionalDouble chezy = last(methodSteps, "C");

        if (chezy.isEmpty()) {
            lines.writeChezy(lines.writeLawChezy());
            Check check = byOwnLaw(subject);
            boolean restates = lines.isUnderColebrook() || Double.isNaN(lines.colebrookFactor());
            return restates && check.deviation().isPresent()
                    ? new Check(subject, check.kind(), Remarks.RESTATES, check.steps())
                    : check;
        }
        return byOwnCoefficient(subject, "C", lines.writeChezy(chezy.getAsDouble()));
    }

    private Check byReference(Subject subject, boolean gaveTheAnswer) {
        if (exact && lines.isUnderColebrook()) {
            return putBack(subject, gaveTheAnswer);
        }
        Text turbulent = exact ? Remarks.AGAINST_COLEBROOK : Remarks.METHOD_ERROR;
        return finish(subject, Kind.INDEPENDENT, lines.isLaminar() ? Remarks.AGAINST_LAMINAR : turbulent);
    }

    private Check byOwnLaw(Subject subject) {
        if (!exact) {
            return finish(subject, Kind.INDEPENDENT, Remarks.LAW_COEFFICIENT);
        }
        return putBack(subject, lines.lawGives(unknown));
    }

    private Check putBack(Subject subject, boolean gaveTheAnswer) {
        return gaveTheAnswer
                ? finish(subject, Kind.CIRCULAR, Remarks.REPEATS)
                : finish(subject, Kind.SUBSTITUTION, Remarks.PUT_BACK);
    }

    private Check finish(Subject subject, Kind kind, Text remark) {
        List<Step> steps = recorder.take();
        return steps.stream().allMatch(step -> Double.isFinite(step.result().value()))
                ? new Check(subject, kind, remark, steps)
                : inapplicable(subject, Remarks.NO_VALUE);
    }

    private Check inapplicable(Subject subject, Text reason) {
        recorder.take();
        return new Check(subject, Kind.INAPPLICABLE, reason, List.of());
    }

    private Subject flowBy(String id, Text title) {
        return new Subject(id, title, Quantity.FLOW.of(lines.flow()));
    }

    private static OptionalDouble last(List<Step> steps, String symbol) {
        return steps.stream()
                .filter(step -> step.symbol().equals(symbol))
                .mapToDouble(step -> step.result().value())
                .reduce((earlier, later) -> later);
    }
}

package io.conduitflow.report;

import io.conduitflow.core.Measure;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.report.shared.ColebrookWhite;
import io.conduitflow.report.steps.StepRecorder;
import io.conduitflow.solvers.shared.Symbols;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the line at which a friction law is applied, from the equation that the law declares. */
final class LawSteps {
    private static final List<String> VARIABLES = List.of("f", "V", "Rh", "Dh", "J", "Re", "g", "ν");
    private static final Text BY = Text.of("{0} by {1}", "{0} selon {1}");

    private LawSteps() {}

    /** Writes a law's f to a recorder that knows Re and, if the law takes one, ε and Dh. */
    static double factor(PropertyRecorder recorder, FrictionLaw law, String symbol, double reynolds, double factor) {
        if (!law.id().equals(ColebrookWhite.LAW)) {
            return solved(recorder, law, symbol, Property.FRICTION_FACTOR, factor);
        }
        if (reynolds >= ColebrookWhite.FIRST_TURBULENT) {
            return colebrook(recorder, symbol, factor);
        }
        if (reynolds <= ColebrookWhite.LAST_LAMINAR) {
            return poiseuille(recorder, symbol, reynolds);
        }
        return bridge(recorder, symbol, factor);
    }

    static double colebrook(PropertyRecorder recorder, String symbol, double factor) {
        Text label = Text.of(
                "friction factor, the root of the Colebrook-White equation",
                "coefficient de frottement, racine de l’équation de Colebrook-White");
        String formula = "(−2·log({ε}/(3.7·{Dh}) + 2.51/({Re}·√" + StepRecorder.term(symbol) + ")))^(−2)";
        return recorder.given(symbol, factor).step(symbol, label, formula, Quantity.NUMBER.of(factor));
    }

    static double poiseuille(PropertyRecorder recorder, String symbol, double reynolds) {
        Text label = Text.of("friction factor of laminar flow", "coefficient de frottement en régime laminaire");
        return recorder.step(symbol, label, "64/{Re}", Quantity.NUMBER.of(64 / reynolds));
    }

    private static double bridge(PropertyRecorder recorder, String symbol, double factor) {
        double turbulent = ColebrookWhite.frictionFactor(
                ColebrookWhite.FIRST_TURBULENT, recorder.value("ε") / recorder.value("Dh"));
        recorder.given("f₁", turbulent)
                .step(
                        "f₁",
                        Text.of(
                                "Colebrook-White’s friction factor at Re = 2300",
                                "coefficient de frottement de Colebrook-White à Re = 2300"),
                        "(−2·log({ε}/(3.7·{Dh}) + 2.51/(2300·√{f₁})))^(−2)",
                        Quantity.NUMBER.of(turbulent));
        return recorder.step(
                symbol,
                Text.of(
                        "friction factor, interpolated between laminar and turbulent flow",
                        "coefficient de frottement, interpolé entre les régimes laminaire et turbulent"),
                "0.032·({f₁}/0.032)^(ln({Re}/2000)/ln(2300/2000))",
                Quantity.NUMBER.of(factor));
    }

    /** Writes one variable of a law's equation, with the values of the others. */
    static double solved(PropertyRecorder recorder, FrictionLaw law, String symbol, Property property, double value) {
        return solved(
                recorder,
                law,
                symbol,
                BY.with(property.label(), law.title()),
                property.quantity().of(value));
    }

    static double solved(PropertyRecorder recorder, FrictionLaw law, String symbol, Text label, Measure value) {
        Text equation = equation(law);
        String written = equation.toString();
        List<String> symbols = new ArrayList<>();
        for (String variable : VARIABLES) {
            boolean used = mentions(written, variable) && (!variable.equals("g") || recorder.knows("ε"));
            if (used && !standsFor(symbol, variable)) {
                symbols.add(variable);
            }
        }
        law.parameters().forEach(parameter -> symbols.add(Symbols.of(parameter)));
        return recorder.equation(symbol, glossed(recorder, law, symbol, label, equation), equation, symbols, value);
    }

    /** Returns a label that also names whatever an equation mentions before any step has given it. */
    static Text glossed(PropertyRecorder recorder, FrictionLaw law, String symbol, Text label, Text equation) {
        Map<String, Text> names = new LinkedHashMap<>();
        for (Property property : Property.values()) {
            if (VARIABLES.contains(property.symbol())) {
                names.put(property.symbol(), property.label());
            }
        }
        names.put("g", Parameters.GRAVITY.label());
        law.parameters().forEach(parameter -> names.put(Symbols.of(parameter), parameter.label()));
        List<Text> glosses = new ArrayList<>();
        names.forEach((variable, name) -> {
            if (!recorder.knows(variable) && !variable.equals(symbol) && mentions(equation.toString(), variable)) {
                glosses.add(Text.of("{0}: {1}", "{0} : {1}").with(variable, name));
            }
        });
        return glosses.isEmpty() ? label : Text.of("{0} ({1})").with(label, glosses);
    }

    /** Tells whether a symbol is a variable's, perhaps with the primes of a value that is worked out again. */
    private static boolean standsFor(String symbol, String variable) {
        return symbol.replace("′", "").replace("″", "").equals(variable);
    }

    /** Tells whether a symbol stands in a formula, rather than inside a word such as "log" or "if". */
    private static boolean mentions(String formula, String symbol) {
        for (int at = formula.indexOf(symbol); at >= 0; at = formula.indexOf(symbol, at + 1)) {
            if (!isSmallLetter(formula, at - 1) && !isSmallLetter(formula, at + symbol.length())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSmallLetter(String text, int at) {
        return at >= 0 && at < text.length() && text.charAt(at) >= 'a' && text.charAt(at) <= 'z';
    }

    static Text equation(FrictionLaw law) {
        return law.formula()
                .filter(formula -> formula.toString().contains("="))
                .orElse(Text.of("V = V(Rh, J)", "V = V(Rh ; J)"));
    }
}

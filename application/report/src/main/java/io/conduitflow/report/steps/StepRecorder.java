package io.conduitflow.report.steps;

import io.conduitflow.core.Measure;
import io.conduitflow.core.Text;
import io.conduitflow.core.method.Step;
import io.conduitflow.core.method.Worksheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Records a note's steps and the value of each symbol. Unlike a {@link Worksheet}, it also takes equations, which have
 * no right-hand side to put numbers in.
 */
public class StepRecorder {
    private static final double AGREEMENT = 1e-9;

    private final Map<String, Double> values = new HashMap<>();
    private final List<Step> steps = new ArrayList<>();

    /** Tells whether two values differ by rounding alone. */
    public static boolean agree(double one, double other) {
        return Math.abs(one - other) <= AGREEMENT * Math.abs(other);
    }

    /** Returns a symbol with a number as its index. */
    public static String indexed(String symbol, int index) {
        StringBuilder whole = new StringBuilder(symbol);
        Integer.toString(index).chars().forEach(digit -> whole.append((char) (digit - '0' + '₀')));
        return whole.toString();
    }

    /** Returns a symbol as a template names it. */
    public static String term(String symbol) {
        return "{" + symbol + "}";
    }

    public StepRecorder given(String symbol, double value) {
        values.put(symbol, value);
        return this;
    }

    public boolean knows(String symbol) {
        return values.containsKey(symbol);
    }

    /** Tells whether a symbol already stands for a value. */
    public boolean holds(String symbol, double value) {
        return knows(symbol) && agree(value(symbol), value);
    }

    public double value(String symbol) {
        return Objects.requireNonNull(values.get(symbol), symbol);
    }

    public double step(String symbol, Text label, String template, Measure result) {
        Worksheet oneStep = new Worksheet();
        values.forEach(oneStep::given);
        oneStep.step(symbol, label, template, result);
        steps.addAll(oneStep.finish(result.value()).steps());
        values.put(symbol, result.value());
        return result.value();
    }

    /** Adds a value that no formula gives, and whose label says where it comes from, unless it is known already. */
    public void quote(String symbol, Text label, Measure value) {
        if (!holds(symbol, value.value())) {
            given(symbol, value.value()).step(symbol, label, term(symbol), value);
        }
    }

    /** Adds a method's steps, less those that only repeat an earlier result. */
    public void append(List<Step> more) {
        Map<String, Double> before = Map.copyOf(values);
        for (Step step : more) {
            double result = step.result().value();
            Double earlier = before.get(step.symbol());
            if (step.round() > 0 || earlier == null || !agree(earlier, result)) {
                steps.add(step);
            }
            given(step.symbol(), result);
        }
    }

    public void forget(String symbol) {
        values.remove(symbol);
    }

    /** Adds a result that satisfies an equation, with the values of those of some symbols that are known. */
    public double equation(String symbol, Text label, Text equation, List<String> symbols, Measure result) {
        Text known = null;
        for (String each : symbols) {
            Double value = values.get(each);
            if (value != null && !each.equals(symbol)) {
                Text next = Text.of("{0} = {1}").with(each, value);
                known = known == null ? next : Text.of("{0}, {1}", "{0} ; {1}").with(known, next);
            }
        }
        Text substitution =
                known == null ? equation : Text.of("with {0}", "avec {0}").with(known);
        steps.add(Step.of(symbol, label, equation, substitution, result));
        given(symbol, result.value());
        return result.value();
    }

    /** Returns the steps since the last call. Their results stay known. */
    public List<Step> take() {
        List<Step> taken = List.copyOf(steps);
        steps.clear();
        return taken;
    }
}

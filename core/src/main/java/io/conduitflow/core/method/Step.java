package io.conduitflow.core.method;

import io.conduitflow.core.Measure;
import io.conduitflow.core.Text;

/** One line of a calculation, as data: what is computed, by which formula, from which numbers, and the result. */
public final class Step {
    private final String symbol;
    private final Text label;
    private final Text formula;
    private final Text substitution;
    private final Measure result;
    private final int round;

    Step(String symbol, Text label, Text formula, Text substitution, Measure result, int round) {
        this.symbol = symbol;
        this.label = label;
        this.formula = formula;
        this.substitution = substitution;
        this.result = result;
        this.round = round;
    }

    /**
     * Returns a step. A {@link Worksheet} writes the formula and the substitution from one template.
     *
     * @param symbol the result's symbol, such as {@code Re}
     * @param label its name
     * @param formula the right-hand side in symbols, such as {@code 4Q/(Pν)}
     * @param substitution the same with the numbers put in, as the text's arguments
     * @param result the value
     */
    public static Step of(String symbol, Text label, Text formula, Text substitution, Measure result) {
        return new Step(symbol, label, formula, substitution, result, 0);
    }

    /** Returns the result's symbol. */
    public String symbol() {
        return symbol;
    }

    /** Returns the result's name. */
    public Text label() {
        return label;
    }

    /** Returns the right-hand side in symbols. */
    public Text formula() {
        return formula;
    }

    /** Returns the right-hand side with the numbers put in. */
    public Text substitution() {
        return substitution;
    }

    /** Returns the value with its unit. */
    public Measure result() {
        return result;
    }

    /**
     * Returns the round of a successive approximation that this step belongs to, from 1; zero for any other step. Every
     * round has the same symbols in the same order, so the rounds are the rows of a table of iterates.
     */
    public int round() {
        return round;
    }

    @Override
    public String toString() {
        return symbol + " = " + formula + " = " + substitution + " = " + result;
    }
}

package io.conduitflow.core.method;

import io.conduitflow.core.Warning;
import java.util.List;

/** What a {@link Method} found, and how. */
public final class Calculation {
    private final double answer;
    private final List<Step> steps;
    private final List<Warning> warnings;

    private Calculation(double answer, List<Step> steps, List<Warning> warnings) {
        this.answer = answer;
        this.steps = List.copyOf(steps);
        this.warnings = List.copyOf(warnings);
    }

    /** Returns a calculation that ends in a value of the problem's unknown. */
    public static Calculation of(double answer, List<Step> steps, List<Warning> warnings) {
        return new Calculation(answer, steps, warnings);
    }

    /** Returns the unknown: the sought dimension or parameter, the scale factor, the flow, gradient or depth. */
    public double answer() {
        return answer;
    }

    /** Returns the steps in order. */
    public List<Step> steps() {
        return steps;
    }

    /** Returns the method's own warnings. */
    public List<Warning> warnings() {
        return warnings;
    }
}

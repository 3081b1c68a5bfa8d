package io.conduitflow.report;

import io.conduitflow.core.Measure;
import io.conduitflow.core.Text;
import io.conduitflow.core.method.Step;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** One of the checks that close a note: the gradient or the flow, worked out again from the answer. Immutable. */
public final class Check {
    /** What a check is worth. More kinds may be added. */
    public enum Kind {
        /** It uses a relation that did not give the answer, so its deviation measures the law or the method. */
        INDEPENDENT,
        /** It puts the answer back into the relation that gave it: this tests the solving, not the relation. */
        SUBSTITUTION,
        /** It repeats the calculation and cannot disagree, so it has no deviation. */
        CIRCULAR,
        /** Its formula does not hold for this flow or this wall, so it has no value. */
        INAPPLICABLE;

        /** Returns the name used in JSON, such as {@code independent}. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What a check computes. */
    record Subject(String id, Text title, Measure expected) {}

    private final Subject subject;
    private final Kind kind;
    private final Text remark;
    private final List<Step> steps;

    Check(Subject subject, Kind kind, Text remark, List<Step> steps) {
        this.subject = subject;
        this.kind = kind;
        this.remark = remark;
        this.steps = steps;
    }

    /** Returns {@code darcy-weisbach}, {@code general-formula}, {@code chezy} or another check's id. */
    public String id() {
        return subject.id();
    }

    /** Returns the name for people. */
    public Text title() {
        return subject.title();
    }

    /** Returns what this check is worth. */
    public Kind kind() {
        return kind;
    }

    /** Returns a sentence on what this check shows here, or why it shows nothing. */
    public Text remark() {
        return remark;
    }

    /** Returns the working, which ends in the value; none if the check does not apply. */
    public List<Step> steps() {
        return steps;
    }

    /** Returns the gradient or the flow of the solution. */
    public Measure expected() {
        return subject.expected();
    }

    /** Returns the gradient or the flow that the check finds, in SI; empty if it does not apply. */
    public OptionalDouble value() {
        return steps.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(steps.get(steps.size() - 1).result().value());
    }

    /** Returns the value over the expected one, less 1; empty if the check is circular or does not apply. */
    public OptionalDouble deviation() {
        return kind == Kind.CIRCULAR || steps.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(value().orElseThrow() / expected().value() - 1);
    }

    /** Writes the deviation, or why there is none, in a few words. */
    String verdict(Style style) {
        if (deviation().isPresent()) {
            return style.deviation(deviation().getAsDouble());
        }
        return (kind == Kind.CIRCULAR
                        ? Text.of("not a test here", "non probante ici")
                        : Text.of("does not apply", "sans objet"))
                .render(style);
    }

    @Override
    public String toString() {
        return id() + ": " + verdict(Style.english());
    }
}

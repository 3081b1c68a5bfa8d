package io.conduitflow.questions.result;

import io.conduitflow.core.Parameters;
import io.conduitflow.core.Text;
import io.conduitflow.report.Property;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Methods;
import io.conduitflow.solvers.Solution;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads a field from a result on which it is not stated. These are classes, and not lambdas, since every command loads
 * them and each lambda would slow its start.
 */
public interface Getter {
    /** That of a field which has no value unless it is stated. */
    Getter NONE = new Getter() {};

    default Field.Source source() {
        return Field.Source.STATED;
    }

    /** Returns a number in SI; NaN where it does not apply. */
    default double number(Result result) {
        return Double.NaN;
    }

    /** Returns a word's id; null where it does not apply. */
    default @Nullable String word(Result result) {
        return null;
    }

    /** Returns a word that applies, as people read it. */
    default Text label(Result result) {
        return Text.of(Objects.requireNonNull(word(result)));
    }

    /** Returns the items of a list; null where it does not apply. */
    default @Nullable List<Result> parts(Result result) {
        return null;
    }

    /** A dimension of the shape, or a parameter of the law. */
    record OfParameter(Field.Source source, String name) implements Getter {
        @Override
        public double number(Result result) {
            return source == Field.Source.DIMENSION
                    ? result.basis().dimension(name)
                    : result.basis().wall(name);
        }
    }

    /**
     * A property of any flow.
     *
     * @param parameter the name under which a law may have been given it, which is then its value; otherwise null
     */
    record OfProperty(Property property, @Nullable String parameter) implements Getter {
        @Override
        public Field.Source source() {
            return Field.Source.STATE;
        }

        @Override
        public double number(Result result) {
            if (property == Property.CRITICAL_DEPTH) {
                return result.criticalDepths().isEmpty()
                        ? Double.NaN
                        : result.criticalDepths().get(0);
            }
            FlowState state = result.state();
            double given = parameter == null ? Double.NaN : result.basis().wall(parameter);
            return state != null && Double.isNaN(given) ? property.in(state).orElse(Double.NaN) : given;
        }
    }

    /** The Manning n of a flow, where its law was given another. */
    record EquivalentN() implements Getter {
        @Override
        public Field.Source source() {
            return Field.Source.STATE;
        }

        @Override
        public double number(Result result) {
            double equivalent =
                    result.state() == null ? Double.NaN : result.requireState().manningN();
            return Math.abs(equivalent / result.basis().wall(Parameters.MANNING_N.name()) - 1) >= 1e-9
                    ? equivalent
                    : Double.NaN;
        }
    }

    /** A field of the selected size. */
    record OfSelected(Field field) implements Getter {
        @Override
        public Field.Source source() {
            return Field.Source.SELECTED;
        }

        @Override
        public double number(Result result) {
            Result selected = result.selected();
            return selected == null ? Double.NaN : selected.number(field);
        }

        @Override
        public @Nullable String word(Result result) {
            Result selected = result.selected();
            return selected == null ? null : selected.word(field);
        }
    }

    /** The words that say what flows where, and how that was found. */
    enum Word implements Getter {
        SHAPE,
        LAW,
        METHOD,
        PRESSURISED,
        REGIME;

        @Override
        public @Nullable String word(Result result) {
            Basis basis = result.basis();
            FlowState state = basis.state;
            return switch (this) {
                case SHAPE -> basis.shape == null ? null : basis.shape.id();
                case LAW -> state == null ? null : state.friction().law().id();
                case METHOD ->
                    state == null
                            ? null
                            : basis.answer instanceof Solution solution ? solution.methodId() : Methods.EXACT.id();
                case PRESSURISED -> state == null ? null : String.valueOf(state.isPressurised());
                case REGIME -> state == null ? null : state.regime().id();
            };
        }

        @Override
        public Text label(Result result) {
            return switch (this) {
                case LAW -> result.requireState().friction().law().title();
                case REGIME -> result.requireState().regime().label();
                default -> Getter.super.label(result);
            };
        }
    }
}

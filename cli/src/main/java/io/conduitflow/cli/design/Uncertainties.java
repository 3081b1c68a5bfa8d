package io.conduitflow.cli.design;

import io.conduitflow.cli.input.Inputs;
import io.conduitflow.cli.input.Option;
import io.conduitflow.cli.input.Options;
import io.conduitflow.cli.input.Question;
import io.conduitflow.cli.question.Fluids;
import io.conduitflow.cli.result.Answer;
import io.conduitflow.cli.result.Field;
import io.conduitflow.cli.result.Fields;
import io.conduitflow.cli.result.Result;
import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Limit;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.design.Uncertainty;
import io.conduitflow.report.Property;
import io.conduitflow.solvers.FlowState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** States on each result how far it may be off, by asking the question again with its inputs moved. */
final class Uncertainties {
    private static final Field WORST_CASE = Field.number(
                    "worst_case", Quantity.RATIO, Text.of("uncertainty, worst case", "incertitude maximale"))
            .inGroup(ErrorList.GROUP);
    private static final Field RSS = Field.number(
                    "rss", Quantity.RATIO, Text.of("uncertainty, root sum square", "incertitude quadratique"))
            .inGroup(ErrorList.GROUP);

    static final List<Field> COLUMNS = List.of(WORST_CASE, RSS);

    private final Question question;
    private final Inputs inputs;
    private final ErrorList list;

    /** Reads the errors. The question has been answered, so that the inputs know which of them it uses. */
    Uncertainties(Question question, Inputs inputs) {
        this.question = question;
        this.inputs = inputs;
        this.list = ErrorList.of(question, inputs);
    }

    void stateOn(Answer answer) {
        if (answer.results().isEmpty()) {
            return;
        }
        Result first = answer.results().get(0);
        Inputs base = inputs.copy();
        Map<String, Double> values = new LinkedHashMap<>();
        for (Option option : list.options()) {
            values.put(option.name(), inputs.isUsed(option) ? inputs.peek(option) : assumed(option, first, base));
        }
        Field subject = subject(first);
        if (subject != null) {
            inputs.assume(Text.of("the uncertainty is that of the {0}", "grandeur dont l’incertitude est donnée : {0}")
                    .with(subject.label()));
        }
        for (Result result : answer.results()) {
            Outcome<Uncertainty> outcome = Uncertainty.of(
                    moved -> answers(base, moved, subject), values, value(result, subject), list.errors());
            if (outcome instanceof Outcome.NoAnswer<Uncertainty> none) {
                answer.warn(
                        List.of(new Warning(none.limit().code(), none.limit().message())));
            } else {
                if (subject != null && !inputs.has(Options.SWEEP) && question != Question.CAPACITY) {
                    result.with(Fields.UNCERTAINTY_OF, subject.key());
                }
                state(result, outcome.orThrow());
                answer.warn(outcome.orThrow().warnings());
            }
        }
    }

    private void state(Result result, Uncertainty uncertainty) {
        result.attach(uncertainty).with(WORST_CASE, uncertainty.worstCase()).with(RSS, uncertainty.rss());
        if (!inputs.has(Options.SWEEP)) {
            for (int i = 0; i < list.fields().size(); i++) {
                result.with(list.fields().get(i), uncertainty.terms().get(i).share());
            }
        }
    }

    /** Returns the figure whose uncertainty is stated; null where that is plainly the problem's unknown. */
    private @Nullable Field subject(Result result) {
        return switch (question) {
            case GRADIENT -> Fields.HEAD_LOSS.appliesTo(result) ? Fields.HEAD_LOSS : null;
            case CAPACITY -> Fields.of(Property.FLOW);
            case SECTION -> Fields.of(result.criticalDepths().isEmpty() ? Property.AREA : Property.CRITICAL_DEPTH);
            case FRICTION -> Fields.of(Property.FRICTION_FACTOR);
            case GAUGING -> Fields.of(Property.MANNING_N);
            default -> null;
        };
    }

    private static double value(Result result, @Nullable Field subject) {
        return subject == null ? Objects.requireNonNull(result.solution()).answer() : subject.number(result);
    }

    private Outcome<List<Double>> answers(Inputs base, Map<String, Double> moved, @Nullable Field subject) {
        Inputs neighbour = base.copy();
        for (Option option : list.options()) {
            neighbour.set(option, Objects.requireNonNull(moved.get(option.name())), true);
        }
        Answer answer = TwoPoints.answer(question, neighbour);
        Limit limit = answer.limit();
        return limit == null
                ? Outcome.of(answer.results().stream()
                        .map(result -> value(result, subject))
                        .toList())
                : Outcome.none(limit);
    }

    /** Makes explicit in the base an input that was only assumed or derived, and returns its value. */
    private double assumed(Option option, Result result, Inputs base) {
        FlowState state = result.state();
        Fluid fluid = state == null ? null : state.fluid();
        double value = Double.NaN;
        if (option.equals(Options.GRAVITY)) {
            value = Fluids.gravityOnly(base).gravity();
        } else if (option.equals(Options.TEMPERATURE) && !isViscosityGiven()) {
            value = Fluids.USUAL_TEMPERATURE;
        } else if (option.equals(Options.FILL)
                && !inputs.has(Options.DEPTH)
                && "true".equals(Fields.PRESSURISED.word(result))) {
            value = 1;
        } else if (option.equals(Options.DENSITY) && fluid != null) {
            value = fluid.density();
        } else if (option.equals(Options.VISCOSITY) && fluid != null) {
            base.remove(Options.TEMPERATURE)
                    .remove(Options.DYNAMIC_VISCOSITY)
                    .set(Options.DENSITY, fluid.density(), true);
            value = fluid.viscosity();
        }
        if (Double.isNaN(value)) {
            throw notAnInput(option);
        }
        base.set(option, value, true);
        return value;
    }

    private boolean isViscosityGiven() {
        return inputs.has(Options.VISCOSITY) || inputs.has(Options.DYNAMIC_VISCOSITY);
    }

    private InvalidInputException notAnInput(Option option) {
        List<String> used = new ArrayList<>();
        for (Option each : inputs.vocabulary().options()) {
            if (each.kind() == Option.Kind.NUMBER && inputs.isUsed(each)) {
                used.add(each.name());
            }
        }
        return Inputs.refusal(
                Options.UNCERTAINTY,
                Text.of(
                                "{0}: {1} is not an input of this answer, which comes from {2}",
                                "{0} : {1} n’est pas une donnée de cette réponse, qui vient de {2}")
                        .with(inputs.name(Options.UNCERTAINTY), option.name(), used));
    }
}

package io.conduitflow.questions.stage;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Limit;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Text;
import io.conduitflow.design.Uncertainty;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Calculation;
import io.conduitflow.questions.plan.Chain;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.plan.Stage;
import io.conduitflow.questions.read.FluidReader;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.result.Draft;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.result.Term;
import io.conduitflow.report.text.Labels;
import io.conduitflow.solvers.FlowState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** States on each result how far it may be off, by calculating again with its inputs moved. */
final class UncertaintyStage implements Stage {
    /** The key of the figure that an uncertainty is about, where that is not plainly the unknown. */
    private static final Field SUBJECT = Field.word("uncertainty-of", Text.of("uncertainty of", "incertitude sur"))
            .keyed("uncertainty", "of");

    private static final Field WORST_CASE = ErrorList.share("worst_case", Labels.WORST_CASE);
    private static final Field TRUE_WORST_CASE =
            ErrorList.share("true_worst_case", Labels.TRUE_WORST_CASE).onRequest();
    private static final Field RSS = ErrorList.share("rss", Labels.RSS);

    @Override
    public boolean isAskedFor(Scope scope, Question question) {
        return scope.asks(question, List.of(Options.UNCERTAINTY));
    }

    @Override
    public List<Field> fields(Scope scope, Chain inner) {
        List<Field> fields = new ArrayList<>(inner.fields(scope));
        boolean isBrief = scope.mayHave(Options.SWEEP);
        if (!isBrief && !fields.contains(Fields.LABEL) && inner.question().uncertain(Result.empty(), fields) != null) {
            fields.add(SUBJECT);
        }
        fields.addAll(List.of(WORST_CASE, TRUE_WORST_CASE, RSS));
        String errors = scope.given().word(Options.UNCERTAINTY);
        if (!isBrief && errors != null) {
            fields.addAll(
                    ErrorList.parse(errors, inner.question(), scope.given()).fields());
        }
        for (PressureMargin margin : PressureMargin.among(fields)) {
            fields.addAll(List.of(margin.worstCase(), margin.rss()));
        }
        return fields;
    }

    @Override
    public Calculation plan(Planner planner, Chain inner) {
        return new Propagating(planner, inner, inner.plan(planner));
    }

    private final class Propagating implements Calculation {
        private final Question question;
        private final Calculation calculation;
        private final ErrorList list;
        private final List<Field> fields;
        private final Signature given;
        private final List<Option> used;
        private final List<PressureMargin> margins;

        /** The calculation in which each uncertain input is explicit, though the user may have left it to a default. */
        private final Calculation neighbour;

        Propagating(Planner planner, Chain inner, Calculation calculation) {
            this.question = inner.question();
            this.calculation = calculation;
            this.given = planner.given();
            this.list = ErrorList.parse(planner.word(Options.UNCERTAINTY), question, given);
            this.fields = fields(Scope.of(given), inner);
            this.margins = PressureMargin.among(fields);
            this.used = given.vocabulary().options().stream()
                    .filter(option ->
                            option.kind() == Option.Kind.NUMBER && planner.uses(option) && given.word(option) == null)
                    .toList();
            Signature explicit = given;
            for (Option option : list.options()) {
                if (!used.contains(option) && !hasDefault(option)) {
                    throw notAnInput(option);
                }
                explicit = explicit.deriving(option);
            }
            if (derivesViscosity()) {
                explicit = explicit.without(Options.TEMPERATURE)
                        .without(Options.DYNAMIC_VISCOSITY)
                        .deriving(Options.DENSITY);
                for (Option rival : List.of(Options.TEMPERATURE, Options.DYNAMIC_VISCOSITY)) {
                    if (list.options().contains(rival)) {
                        throw given.contradiction(rival, Options.VISCOSITY);
                    }
                }
            }
            this.neighbour = inner.plan(planner.apart(explicit));
        }

        private boolean hasDefault(Option option) {
            if (Plains.isPlain(option)) {
                return given.has(option);
            }
            if (option.equals(Options.TEMPERATURE)) {
                return !given.has(Options.VISCOSITY) && !given.has(Options.DYNAMIC_VISCOSITY);
            }
            return option.equals(Options.FILL)
                    ? !given.has(Options.DEPTH) && !given.has(Options.WATER_LEVEL)
                    : List.of(Options.GRAVITY, Options.DENSITY, Options.VISCOSITY)
                            .contains(option);
        }

        private boolean derivesViscosity() {
            return list.options().contains(Options.VISCOSITY) && !used.contains(Options.VISCOSITY);
        }

        @Override
        public Draft run(Numbers numbers, Remarks remarks) {
            Draft draft = calculation.run(numbers, remarks);
            if (draft.results().isEmpty()) {
                return draft;
            }
            Result first = draft.results().get(0);
            Map<String, Double> values = new LinkedHashMap<>();
            for (Option option : list.options()) {
                values.put(
                        option.name(),
                        Plains.isPlain(option)
                                ? Plains.valueIn(first.requireState(), option)
                                : used.contains(option) ? numbers.get(option) : assumed(option, first));
            }
            Numbers base = derivesViscosity()
                    ? numbers.with(Options.DENSITY, first.requireState().fluid().density())
                    : numbers;
            Field subject = question.uncertain(first, fields);
            if (subject != null) {
                remarks.assume(
                        Text.of("the uncertainty is that of the {0}", "grandeur dont l’incertitude est donnée : {0}")
                                .with(subject.label()));
            }
            for (int i = 0; i < draft.results().size(); i++) {
                double answer = value(draft.results().get(i), subject);
                Outcome<Uncertainty> outcome = Uncertainty.of(
                        moved -> answers(moved(base, values, moved), subject), values, answer, list.errors());
                outcome.whyNot().ifPresent(limit -> remarks.warn(limit.code(), limit.message()));
                if (outcome.whyNot().isEmpty()) {
                    remarks.warn(outcome.orThrow().warnings());
                    draft = stating(draft, i, outcome.orThrow(), subject);
                }
            }
            for (PressureMargin margin : margins) {
                if (first.has(margin.pressure())) {
                    draft = margin.addedTo(
                            draft,
                            moved -> answers(moved(base, values, moved), margin.pressure()),
                            values,
                            list.errors());
                }
            }
            return draft;
        }

        private Draft stating(Draft draft, int index, Uncertainty uncertainty, @Nullable Field subject) {
            Result result = draft.results()
                    .get(index)
                    .with(WORST_CASE, uncertainty.worstCase())
                    .with(RSS, uncertainty.rss());
            if (uncertainty.trueWorstCase().isPresent()) {
                result =
                        result.with(TRUE_WORST_CASE, uncertainty.trueWorstCase().getAsDouble());
            }
            if (subject != null && fields.contains(SUBJECT)) {
                result = result.with(SUBJECT, new Term(subject.key(), subject.label()));
            }
            for (int i = 0; i < list.fields().size() && !given.has(Options.SWEEP); i++) {
                result = result.with(
                        list.fields().get(i), uncertainty.terms().get(i).share());
            }
            List<Result> results = new ArrayList<>(draft.results());
            results.set(index, result);
            return draft.amended(results, note -> note.withUncertainty(index, uncertainty));
        }

        /** Returns the numbers with some moved. An input that only followed from another still follows it. */
        private Numbers moved(Numbers base, Map<String, Double> values, Map<String, Double> moved) {
            Numbers numbers = base;
            for (Option option : list.options()) {
                numbers = numbers.with(option, Objects.requireNonNull(moved.get(option.name())));
            }
            Double temperature = values.get(Options.TEMPERATURE.name());
            if (temperature != null && list.options().contains(Options.DENSITY) && !used.contains(Options.DENSITY)) {
                double expansion =
                        Fluid.waterAt(numbers.get(Options.TEMPERATURE)).density()
                                / Fluid.waterAt(temperature).density();
                numbers = numbers.with(Options.DENSITY, numbers.get(Options.DENSITY) * expansion);
            }
            if (derivesViscosity() && used.contains(Options.DYNAMIC_VISCOSITY)) {
                double lightening = base.get(Options.DENSITY) / numbers.get(Options.DENSITY);
                numbers = numbers.with(Options.VISCOSITY, numbers.get(Options.VISCOSITY) * lightening);
            }
            return numbers;
        }

        private Outcome<List<Double>> answers(Numbers numbers, @Nullable Field subject) {
            Draft draft = neighbour.run(numbers, new Remarks());
            Limit limit = draft.limit();
            return limit == null
                    ? Outcome.of(draft.results().stream()
                            .map(result -> value(result, subject))
                            .toList())
                    : Outcome.none(limit);
        }

        /** Returns the value of an input that was only assumed, or that follows from others. */
        private double assumed(Option option, Result result) {
            FlowState state = result.state();
            if (option.equals(Options.GRAVITY) || option.equals(Options.TEMPERATURE)) {
                return option.equals(Options.GRAVITY) ? FluidReader.WATER.gravity() : FluidReader.USUAL_TEMPERATURE;
            }
            if (option.equals(Options.FILL) && Boolean.parseBoolean(result.word(Fields.PRESSURISED))) {
                return 1;
            }
            if (option.equals(Options.FILL) || state == null) {
                throw notAnInput(option);
            }
            return option.equals(Options.DENSITY)
                    ? state.fluid().density()
                    : state.fluid().viscosity();
        }

        private InvalidInputException notAnInput(Option option) {
            Text message = Text.of(
                    "{0}: {1} is not an input of this answer, which comes from {2}",
                    "{0} : {1} n’est pas une donnée de ce calcul, qui repose sur {2}");
            return Options.UNCERTAINTY.refusal(message.with(
                    given.name(Options.UNCERTAINTY),
                    option.name(),
                    used.stream().map(Option::name).toList()));
        }
    }

    private static double value(Result result, @Nullable Field subject) {
        return subject == null ? result.answer() : result.number(subject);
    }
}

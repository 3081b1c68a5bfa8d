package io.conduitflow.cli.design;

import io.conduitflow.cli.input.Inputs;
import io.conduitflow.cli.input.Option;
import io.conduitflow.cli.input.Options;
import io.conduitflow.cli.input.Question;
import io.conduitflow.cli.input.Vocabulary;
import io.conduitflow.cli.output.AnswerJson;
import io.conduitflow.cli.result.Answer;
import io.conduitflow.cli.result.Field;
import io.conduitflow.cli.result.Fields;
import io.conduitflow.cli.result.Result;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Limit;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.design.Sweep;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Answers a question at each point of {@code --sweep}. A point with no answer keeps its row. */
final class RatingTable {
    private static final Field NO_ANSWER = Field.word("no_answer", Text.of("no answer", "pas de solution"));

    private final Inputs inputs;
    private final Option option;
    private final Sweep sweep;
    private final Field swept;
    private final List<Result> results = new ArrayList<>();
    private final Map<String, Tally> warnings = new LinkedHashMap<>();
    private final Map<String, Tally> limits = new LinkedHashMap<>();

    /** What was said at the first of the points that share a code, and at how many points in all. */
    private record Tally(double first, Text message, double last, int points) {
        Tally and(Tally next) {
            return next.last == last ? this : new Tally(first, message, next.last, points + 1);
        }
    }

    RatingTable(Question question, Inputs inputs) {
        Assignment assignment = Assignment.parse(Options.SWEEP, inputs.word(Options.SWEEP), question, inputs);
        this.inputs = inputs;
        this.option = assignment.option();
        if (inputs.has(option)) {
            throw inputs.contradiction(Options.SWEEP, option);
        }
        this.sweep = SweepRange.parse(assignment, inputs);
        this.swept = field(option, inputs.vocabulary());
    }

    private static Field field(Option option, Vocabulary vocabulary) {
        Parameter parameter = option.parameter();
        Field common = Fields.find(option.name());
        if (vocabulary.dimensions().contains(option)) {
            return Field.dimension(parameter);
        }
        if (common != null) {
            return common;
        }
        return vocabulary.wallParameters().contains(option)
                ? Field.wall(parameter)
                : Field.number(option.key(), parameter.quantity(), parameter.label());
    }

    Answer answer(Function<Inputs, Answer> atOnePoint) {
        InvalidInputException firstRefusal = null;
        boolean anyAccepted = false;
        Inputs blank = inputs.copy();
        for (double value : sweep.values()) {
            Inputs point = blank.copy().set(option, value, true);
            try {
                Answer answer = atOnePoint.apply(point);
                point.requireAllUsed();
                inputs.absorb(point);
                add(value, answer);
                anyAccepted = true;
            } catch (InvalidInputException refusal) {
                firstRefusal = firstRefusal == null ? refusal : firstRefusal;
                refuse(value, refusal);
            }
        }
        if (firstRefusal != null && !anyAccepted) {
            throw firstRefusal;
        }
        Answer answer = Answer.of(results).sweeping(swept);
        warnings.forEach((code, tally) -> answer.warn(List.of(new Warning(code, describe(tally)))));
        return limits.isEmpty() ? answer : answer.stoppedBy(gaps());
    }

    /** A rating table is usually asked for from zero, where nothing flows. */
    private void refuse(double value, InvalidInputException refusal) {
        if (value == 0) {
            Text message = Text.of("the point is left out: {0}", "le point est omis : {0}")
                    .with(refusal.text());
            warnings.put("point-left-out", new Tally(value, message, value, 1));
        } else {
            add(value, Answer.none(Limit.of(AnswerJson.INVALID_INPUT, refusal.text())));
        }
    }

    private void add(double value, Answer answer) {
        Limit limit = answer.limit();
        for (Result result : answer.results().isEmpty() ? List.of(gap(value)) : answer.results()) {
            results.add(swept.appliesTo(result) ? result : result.with(swept, value));
            if (limit != null) {
                result.with(NO_ANSWER, limit.code());
            }
        }
        if (limit != null) {
            limits.merge(limit.code(), new Tally(value, limit.message(), value, 1), Tally::and);
        }
        for (Warning warning : answer.warnings()) {
            warnings.merge(warning.code(), new Tally(value, warning.message(), value, 1), Tally::and);
        }
    }

    private Result gap(double value) {
        return inputs.vocabulary().dimensions().contains(option) && inputs.has(Options.SHAPE)
                ? Result.of(inputs.vocabulary().shape(inputs.word(Options.SHAPE)), Map.of(option.name(), value), null)
                : Result.empty();
    }

    private Limit gaps() {
        Text reasons = null;
        int points = 0;
        for (Tally tally : limits.values()) {
            reasons = reasons == null
                    ? describe(tally)
                    : Text.of("{0}; {1}", "{0} ; {1}").with(reasons, describe(tally));
            points += tally.points();
        }
        Text message = Text.of("for {0} of the {1} points; {2}", "pour {0} des {1} points ; {2}");
        return Limit.of(
                "incomplete-sweep", message.with(points, sweep.values().size(), Objects.requireNonNull(reasons)));
    }

    private Text describe(Tally tally) {
        Parameter parameter = option.parameter();
        Text first = Text.of("at {0} = {1}, {2}", "pour {0} = {1}, {2}")
                .with(parameter.label(), parameter.quantity().of(tally.first()), tally.message());
        return tally.points() == 1
                ? first
                : Text.of("{0} (likewise as far as {1})", "{0} (de même jusqu’à {1})")
                        .with(first, parameter.quantity().of(tally.last()));
    }
}

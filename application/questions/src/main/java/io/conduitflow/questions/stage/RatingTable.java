package io.conduitflow.questions.stage;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Limit;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.plan.Calculation;
import io.conduitflow.questions.plan.Recurrences;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.result.Draft;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.result.Term;
import io.conduitflow.report.Note;
import io.conduitflow.report.Working;
import io.conduitflow.solvers.shared.SolverCodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The results of one sweep. A point with no answer keeps its row. */
final class RatingTable {
    static final Field NO_ANSWER = Field.word("no-answer", Text.of("no answer", "pas de solution"));

    private final Option option;
    private final Field swept;
    private final @Nullable Shape shape;
    private final boolean explains;
    private final List<Result> results = new ArrayList<>();
    private final Recurrences<Double> warnings = new Recurrences<>(1);
    private final Recurrences<Double> limits = new Recurrences<>(1);

    /** Starts the table of an option, with the shape if that is one of its dimensions. Each row may keep its steps. */
    RatingTable(Option option, @Nullable Shape shape, boolean explains) {
        this.explains = explains;
        this.option = option;
        this.swept = Fields.of(option);
        this.shape = shape;
    }

    Draft fill(List<Double> points, Calculation calculation, Numbers numbers, Remarks remarks) {
        InvalidInputException firstRefusal = null;
        boolean anyAccepted = false;
        for (double value : points) {
            try {
                Remarks ofPoint = new Remarks();
                add(value, calculation.run(numbers.with(option, value), ofPoint));
                remarks.assume(ofPoint.assumptions());
                ofPoint.warnings().forEach(warning -> warnings.add(warning.code(), value, warning.message()));
                anyAccepted = true;
            } catch (InvalidInputException refusal) {
                firstRefusal = firstRefusal == null ? refusal : firstRefusal;
                refuse(value, refusal);
            }
        }
        if (firstRefusal != null && !anyAccepted) {
            throw firstRefusal;
        }
        warnings.groups().forEach(group -> remarks.warn(group.code(), describe(group)));
        Draft draft = Draft.of(List.copyOf(results), null);
        return limits.groups().isEmpty() ? draft : draft.stoppedBy(gaps(points.size()));
    }

    /** A rating table is usually asked for from zero, where nothing flows, so that point is no error. */
    private void refuse(double value, InvalidInputException refusal) {
        if (value == 0) {
            Text message = Text.of("the point is left out: {0}", "le point est omis : {0}")
                    .with(refusal.text());
            warnings.add(QuestionCodes.POINT_LEFT_OUT, value, message);
        } else {
            add(value, Draft.none(Limit.of(SolverCodes.INVALID_INPUT, refusal.text())));
        }
    }

    private void add(double value, Draft draft) {
        Limit limit = draft.limit();
        Result gap = shape == null ? Result.empty() : Result.of(shape, Map.of(option.name(), value), List.of());
        for (Result found : draft.results().isEmpty() ? List.of(gap) : explained(draft)) {
            Result result = found.has(swept) ? found : found.with(swept, value);
            results.add(
                    limit == null
                            ? result
                            : result.with(
                                    NO_ANSWER, new Term(limit.code(), Text.of(limit.code(), inFrench(limit.code())))));
        }
        if (limit != null) {
            limits.add(limit.code(), value, limit.message());
        }
    }

    /** A code reads as English. The whole reason is given under the table. */
    private static String inFrench(String code) {
        return switch (code) {
            case SolverCodes.OVER_CAPACITY -> "capacité dépassée";
            case SolverCodes.UNDER_LEAST_FLOW -> "débit trop faible";
            case SolverCodes.SMOOTHER_THAN_SMOOTH -> "gradient trop faible";
            case SolverCodes.ROUGHER_THAN_ANY -> "gradient trop fort";
            case SolverCodes.UNDETERMINED -> "indéterminé";
            case SolverCodes.OUTSIDE_DOMAIN, Limit.OUTSIDE_METHOD, SolverCodes.BEYOND_MAGNITUDES -> "hors du domaine";
            case SolverCodes.NO_SIZE_FITS -> "hors catalogue";
            case SolverCodes.INVALID_INPUT -> "donnée invalide";
            default -> "aucune";
        };
    }

    private List<Result> explained(Draft draft) {
        Supplier<Note> note = draft.note();
        if (!explains || note == null) {
            return draft.results();
        }
        List<Working> workings = note.get().workings();
        return IntStream.range(0, draft.results().size())
                .mapToObj(i -> draft.results().get(i).withWorking(workings.get(i)))
                .toList();
    }

    private Limit gaps(int allPoints) {
        Text reasons = limits.groups().stream()
                .map(this::describe)
                .reduce((some, more) -> Text.of("{0}; {1}", "{0} ; {1}").with(some, more))
                .orElseThrow();
        int points = limits.groups().stream().mapToInt(Recurrences.Group::count).sum();
        return Limit.of(
                QuestionCodes.INCOMPLETE_SWEEP,
                Text.of("for {0} of the {1} points; {2}", "pour {0} des {1} points ; {2}")
                        .with(points, allPoints, reasons));
    }

    private Text describe(Recurrences.Group<Double> group) {
        Recurrences.Mention<Double> first = group.first().get(0);
        Text placed = Text.of("at {0} = {1}, {2}", "pour {0} = {1}, {2}")
                .with(option.parameter().label(), option.quantity().of(first.place()), first.message());
        return group.last().equals(first.place())
                ? placed
                : Text.of("{0} (likewise as far as {1})", "{0} (il en va de même jusqu’à {1})")
                        .with(placed, option.quantity().of(group.last()));
    }
}

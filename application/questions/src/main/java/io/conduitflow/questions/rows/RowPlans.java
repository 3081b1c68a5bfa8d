package io.conduitflow.questions.rows;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.questions.option.Leniency;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.questions.plan.Input;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Recent;
import io.conduitflow.questions.plan.Sources;
import io.conduitflow.questions.request.Origin;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.request.RowReader;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.result.Failure;
import io.conduitflow.tables.Row;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads rows whose columns are options, by a plan for each signature. Where a single request stops at its first fault,
 * this goes on to each cell that is unreadable, missing or out of range.
 *
 * @param <P> what reads the numbers of the rows that share a signature
 */
public final class RowPlans<P> {
    private static final int MOST_PLANS = 64;

    private final RowReader reader;
    private final BiFunction<Request, Row, Request> completion;
    private final Function<Signature, Planned<P>> planning;
    private final Recent<Signature, Planned<P>> plans = new Recent<>(MOST_PLANS);

    private record Planned<P>(P plan, List<Input> inputs) {}

    /**
     * Prepares to read the rows of one table.
     *
     * @param completion adds to a row's request what its cells do not give
     */
    public RowPlans(
            RowReader reader,
            BiFunction<Request, Row, Request> completion,
            Sources sources,
            Leniency leniency,
            Function<Planner, P> planning) {
        this.reader = reader;
        this.completion = completion;
        this.planning = signature -> Planner.plan(
                signature, sources, leniency, planner -> new Planned<>(planning.apply(planner), planner.inputs()));
    }

    /** Returns what a plan makes of a row's request; null if the row has faults, which are then noted. */
    public <T> @Nullable T read(Cells cells, BiFunction<P, Request, T> reading) {
        Set<Option> faulty = new HashSet<>();
        RowReader.Faults faults = (option, refusal) -> {
            if (faulty.add(option)) {
                cells.refuse(reader.indexOf(option), refusal.text());
            }
        };
        Request request = completion.apply(reader.read(cells.row(), faults), cells.row());
        Planned<P> planned = plan(request.signature(), cells, faults);
        if (planned == null) {
            return null;
        }
        if (cells.isSound()) {
            try {
                return reading.apply(planned.plan(), request);
            } catch (InvalidInputException refusal) {
                note(refusal, request.vocabulary(), cells, faults);
            }
        }
        for (Input input : planned.inputs()) {
            try {
                if (request.signature().origin(input.option()) == Origin.GIVEN) {
                    input.in(request.numbers());
                }
            } catch (InvalidInputException refusal) {
                faults.add(input.option(), refusal);
            }
        }
        return null;
    }

    /** Plans as if each missing number were there, so that the next one is found. Each turn adds one, so this ends. */
    private @Nullable Planned<P> plan(Signature ofRow, Cells cells, RowReader.Faults faults) {
        Signature signature = ofRow;
        while (true) {
            try {
                return plans.get(signature, planning);
            } catch (InvalidInputException refusal) {
                Option culprit = note(refusal, signature.vocabulary(), cells, faults);
                if (culprit == null || culprit.kind() != Option.Kind.NUMBER || signature.has(culprit)) {
                    return null;
                }
                signature = signature.deriving(culprit);
            }
        }
    }

    /** Notes a refusal against the option that it names, and returns that option if there is one. */
    private static @Nullable Option note(
            InvalidInputException refusal, Vocabulary vocabulary, Cells cells, RowReader.Faults faults) {
        Option culprit = Failure.of(refusal).culprit(vocabulary);
        if (culprit == null) {
            cells.refuse(refusal.text());
        } else {
            faults.add(culprit, refusal);
        }
        return culprit;
    }
}

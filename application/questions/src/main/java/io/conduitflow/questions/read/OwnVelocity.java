package io.conduitflow.questions.read;

import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Origin;
import io.conduitflow.questions.request.Signature;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The velocity of a row that can be answered without one. A schedule's own figure is only compared with the answer's. */
public final class OwnVelocity {
    private final Planner rest;
    private final Signature given;
    private final @Nullable Option rival;

    /** Claims a cell that is to be compared. An option beside the table yields to the row's own values. */
    public OwnVelocity(Planner planner, Question question) {
        given = planner.given();
        Option enough = given.has(Options.VELOCITY) ? FlowReader.rival(given, question) : null;
        boolean isCell = given.origin(Options.VELOCITY) == Origin.GIVEN;
        rival = isCell ? enough : null;
        if (rival != null) {
            planner.flag(Options.VELOCITY);
        }
        boolean yields = enough != null && (isCell || given.outranks(enough, Options.VELOCITY));
        rest = yields ? planner.seeing(given.without(Options.VELOCITY)) : planner;
    }

    /** Returns the planner of the rest of the row. */
    public Planner planner() {
        return rest;
    }

    public boolean isCompared() {
        return rival != null;
    }

    /** Returns a warning if the cell is a number that agrees with none of the velocities found. */
    public List<Warning> against(List<Double> found, Numbers numbers) {
        if (rival == null || found.isEmpty() || Double.isNaN(numbers.get(Options.VELOCITY))) {
            return List.of();
        }
        double share = numbers.roundingShare(rival);
        for (double velocity : found) {
            if (Implied.within(velocity, share).agreesWith(Options.VELOCITY, numbers)) {
                return List.of();
            }
        }
        Text message = Implied.within(found.get(0), share).against(Options.VELOCITY, List.of(rival), given, numbers);
        return List.of(new Warning(QuestionCodes.VALUES_DISAGREE, Objects.requireNonNull(message)));
    }
}

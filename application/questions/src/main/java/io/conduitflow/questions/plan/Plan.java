package io.conduitflow.questions.plan;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.result.Draft;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Response;
import io.conduitflow.tables.column.Renaming;
import java.util.List;
import java.util.function.Function;

/**
 * A question made ready for one signature: its shape, law, catalogue, assumptions and fields are settled, and only the
 * numbers are left. One command runs it once, and a table for each row. Immutable and thread-safe.
 */
public final class Plan {
    private final Planner planner;
    private final Calculation calculation;
    private final List<Field> fields;

    // Every command comes this way, and a lambda would add a millisecond to its start.
    private record Planning(Question question) implements Function<Planner, Plan> {
        @Override
        public Plan apply(Planner planner) {
            return new Plan(question, planner);
        }
    }

    private Plan(Question question, Planner planner) {
        this.planner = planner;
        if (question.takes(Options.EXPLAIN)) {
            planner.flag(Options.EXPLAIN);
        }
        calculation = new Chain(question, question.stages()).plan(planner);
        fields = fields(question, Scope.of(planner.given()));
    }

    /** Plans a question, or refuses an option that is missing, contradicts another or would be ignored. */
    public static Plan of(Question question, Signature given, Sources sources) {
        return Planner.plan(given, sources, question.leniency(), new Planning(question));
    }

    /** Plans a request and runs it. */
    public static Response answer(Question question, Request request, Sources sources) {
        Response response = of(question, request.signature(), sources).run(request.numbers());
        for (Renaming renaming : sources.unmatched()) {
            Text reason = Text.of("no table has such a header", "aucun tableau n’a cet en-tête");
            response = response.warning(new Warning(QuestionCodes.UNREAD_COLUMN, renaming.refusal(reason)));
        }
        return response;
    }

    static List<Field> fields(Question question, Scope scope) {
        return Fields.inOrder(new Chain(question, question.stages()).fields(scope));
    }

    /** Answers for the numbers of a request that has this plan's signature, or refuses one of them. */
    public Response run(Numbers numbers) {
        Remarks remarks = planner.remarks().copy();
        try {
            Draft draft = calculation.run(numbers, remarks);
            assert draft.results().stream().allMatch(result -> result.statesOnly(fields)) : "a field is not declared";
            return new Response(draft, fields, remarks.warnings(), remarks.assumptions(), null);
        } catch (InvalidInputException refusal) {
            throw planner.given().attribute(refusal);
        }
    }

    Planner planner() {
        return planner;
    }
}

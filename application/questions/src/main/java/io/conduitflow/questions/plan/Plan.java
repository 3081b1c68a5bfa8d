package io.conduitflow.questions.plan;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.result.Draft;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Response;
import java.util.List;

/**
 * A question made ready for one signature: its shape, law, catalogue, assumptions and fields are settled, and only the
 * numbers are left. One command runs it once, and a table for each row. Immutable and thread-safe.
 */
public final class Plan {
    private final Planner planner;
    private final Calculation calculation;
    private final List<Field> fields;

    private Plan(Question question, Signature given, Sources sources) {
        planner = new Planner(given, sources);
        try {
            if (question.takes(Options.EXPLAIN)) {
                planner.flag(Options.EXPLAIN);
            }
            calculation = new Chain(question, question.stages()).plan(planner);
            planner.requireAllUsed();
        } catch (InvalidInputException refusal) {
            throw given.attribute(refusal);
        }
        fields = fields(question, Scope.of(given));
    }

    /** Plans a question, or refuses an option that is missing, contradicts another or would be ignored. */
    public static Plan of(Question question, Signature given, Sources sources) {
        try {
            return new Plan(question, given, sources);
        } catch (InvalidInputException refusal) {
            if (!given.has(Options.POINTS) || given.has(Options.BANKS)) {
                throw refusal;
            }
            return withoutSurveyedWalls(question, given, sources, refusal);
        }
    }

    /** Release 1.0.0 passed a survey's column of walls through, so that column must not get its requests refused. */
    private static Plan withoutSurveyedWalls(
            Question question, Signature given, Sources sources, InvalidInputException refusal) {
        try {
            Plan plan = new Plan(question, given, sources.withoutSurveyedWalls());
            Text message = Text.of(
                    "the walls beside the points were not used, and the section has one wall. To use them: {0}",
                    "les parois notées à côté des points n’ont pas servi, et la section n’en a qu’une. Pour les utiliser : {0}");
            plan.planner.remarks().warn(QuestionCodes.UNREAD_COLUMN, message.with(refusal.text()));
            return plan;
        } catch (InvalidInputException otherCause) {
            throw refusal;
        }
    }

    /** Plans a request and runs it. */
    public static Response answer(Question question, Request request, Sources sources) {
        return of(question, request.signature(), sources).run(request.numbers());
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

    boolean uses(Option option) {
        return planner.uses(option);
    }
}

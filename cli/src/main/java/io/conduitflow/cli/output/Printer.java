package io.conduitflow.cli.output;

import io.conduitflow.cli.command.Command;
import io.conduitflow.cli.command.Invocation;
import io.conduitflow.cli.input.Question;
import io.conduitflow.cli.result.Answer;
import io.conduitflow.cli.table.TextBuffer;
import java.io.IOException;

/** Delivers an answer in the format that was asked for. */
public final class Printer {
    private Printer() {}

    /** Prints an answer with its warnings and its limit, and returns the exit status. */
    public static int print(Invocation invocation, Question question, Answer answer) throws IOException {
        TextBuffer buffer = new TextBuffer();
        Json json = new Json(buffer).object();
        AnswerJson.members(json, answer, invocation.style());
        json.endObject().endLine();
        invocation.deliver(buffer.toString());
        return answer.limit() == null ? Command.ANSWERED : Command.NO_ANSWER;
    }
}

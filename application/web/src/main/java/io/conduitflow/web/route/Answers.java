package io.conduitflow.web.route;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.questions.answer.Answer;
import io.conduitflow.questions.answer.Pictures;
import io.conduitflow.questions.json.Json;
import io.conduitflow.questions.json.ResponseJson;
import io.conduitflow.questions.kind.Questions;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.questions.plan.Drawing;
import io.conduitflow.questions.plan.Picture;
import io.conduitflow.questions.plan.Sources;
import io.conduitflow.questions.request.Naming;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.result.Response;
import io.conduitflow.questions.text.Block;
import io.conduitflow.report.Style;
import io.conduitflow.report.text.TextTable;
import io.conduitflow.web.http.Call;
import io.conduitflow.web.http.Content;
import io.conduitflow.web.http.Refusal;
import java.util.List;
import java.util.Locale;

/** One question's answer, in each of its forms. */
final class Answers {
    /** A note is one file with its own style sheet. It needs nothing else, and can run no script. */
    private static final String NOTE_POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; form-action 'none'; base-uri 'none'; frame-ancestors 'none'";

    private final Vocabulary vocabulary;
    private final String program;

    Answers(Vocabulary vocabulary, String program) {
        this.vocabulary = vocabulary;
        this.program = program;
    }

    private Asked asked(String command, Call call) {
        return new Asked(Questions.named(command), call, vocabulary);
    }

    Content json(Call call) {
        Asked asked = asked(call.name(), call);
        if (!asked.take(Options.FORMAT.name(), "json").equals("json")) {
            throw Options.FORMAT.refusal(Text.of("the API’s only format is json", "le seul format de l’API est json"));
        }
        return Content.of(asked.answer(asked.request(Naming.OPTIONS)), call.style());
    }

    Content worded(Call call) {
        Asked asked = asked(call.name(), call);
        asked.take(Options.PROJECT.name(), "");
        Request request = asked.request(Naming.KEYS);
        Answer answer = answerByField(asked, request);
        Response response = answer.response();
        Style style = call.style();
        List<Block> blocks = answer.blocks(style);
        return Content.json(Content.statusOf(response), json -> {
            json.key("blocks").array();
            blocks.forEach(block -> write(json, block));

            json.endArray();
            ResponseJson.remarks(json, response, style);
            json.put("command", asked.command(request));
            json.key("note").value(answer.hasResults() && answer.hasPage());
            json.put("pictures", answer.pictures());
        });
    }

    private static Answer answerByField(Asked asked, Request request) {
        try {
            return asked.answer(request);
        } catch (InvalidInputException refusal) {
            throw asked.byField(refusal);
        }
    }

    private static void write(Json json, Block block) {
        json.object()
                .put("role", block.role().name().toLowerCase(Locale.ROOT))
                .put("text", block.text().stripTrailing());
        json.key("rows").array();
        TextTable table = block.table();
        if (table != null) {
            table.rows().forEach(json::values);
        }
        json.endArray().endObject();
    }

    Content picture(Call call) {
        String[] names = call.name().split("/", 2);
        if (names.length < 2) {
            throw Refusal.notFound("/page/picture/" + call.name());
        }
        Picture picture = Pictures.named(names[0]);
        Asked asked = asked(names[1], call);
        asked.take(Options.PROJECT.name(), "");
        Drawing drawing = Pictures.drawing(asked.question(), asked.request(Naming.KEYS), Sources.of(asked.tables()));
        return Content.text(Content.OK, "image/svg+xml", picture.svg(drawing, call.style()));
    }

    Content note(Call call) {
        Asked asked = asked(call.name(), call);
        String project = asked.take(Options.PROJECT.name(), "").strip();
        Request request = asked.request(Naming.OPTIONS);
        Answer answer = asked.answer(request);
        if (answer.hasPage()) {
            String html = answer.html(call.style(), program, asked.command(request), project);
            return Content.text(Content.OK, "text/html", html).with("Content-Security-Policy", NOTE_POLICY);
        }
        if (answer.response().limit() != null) {
            return Content.of(answer, call.style());
        }
        throw new InvalidInputException(
                "usage",
                Text.of("{0} has no note", "{0} n’a pas de note de calcul")
                        .with(asked.question().id()));
    }
}

package io.conduitflow.cli.command;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Limit;
import io.conduitflow.core.NoAnswerException;
import io.conduitflow.core.Text;
import io.conduitflow.questions.answer.Pictures;
import io.conduitflow.questions.kind.Questions;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Drawing;
import io.conduitflow.questions.plan.Picture;
import io.conduitflow.questions.plan.Question;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Draws sections and charts. */
public final class PlotCommand extends Command {
    public PlotCommand() {
        super(
                "plot",
                "KIND [SHAPE]",
                Text.of("an SVG picture: {0}", "une figure SVG : {0}").with(Pictures.ids()),
                List.of(
                        "plot section ovoid --width 1.2 --fill 60% --output section.svg",
                        "plot curves circular --diameter 1 --gradient 0.9% --roughness 0.75mm --flow 2 --output curves.svg",
                        "plot moody --reynolds 1e5 --relative-roughness 1e-3 --output moody.svg",
                        "plot moody circular readings.csv --by diameter --output readings.svg",
                        "plot velocity --depth 1 --gradient 0.1% --roughness 2mm --output velocity.svg",
                        "plot profile rectangular-channel --width 3 --flow 8 --manning-n 0.013 --slope 2% --length 150 --downstream-depth 2.5 --output profile.svg",
                        "plot sweep size circular --gradient 0.9% --roughness 0.75mm --sweep flow=0.1..1:10 --output sweep.svg"));
    }

    @Override
    public List<String> forms() {
        return Pictures.all().stream().map(Picture::usage).toList();
    }

    @Override
    public boolean takesShapeAsWord() {
        return true;
    }

    @Override
    public boolean takes(Option option) {
        return Pictures.takes(option)
                || List.of(Options.OUTPUT, Options.UNITS, Options.RESULTS).contains(option);
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        String kind = invocation.takeOperand(
                Text.of("the kind of plot ({0})", "le type de figure ({0})").with(Pictures.ids()));
        Picture picture = Pictures.named(kind);
        requireSvgName(invocation.word(Options.OUTPUT));
        Question swept = swept(picture, invocation);
        invocation.takeOperands(picture.takesShapeAsWord(), picture.operands(), !picture.takesShapeAsWord());
        invocation.requireDistinctFiles();
        Drawing drawing = Pictures.drawing(swept, invocation.request(), invocation.sources());
        Limit limit = null;
        try {
            invocation.deliver(picture.svg(drawing, invocation.style()));
        } catch (NoAnswerException none) {
            limit = none.limit();
        } catch (InvalidInputException refusal) {
            throw invocation.request().signature().attribute(refusal);
        }
        invocation.tell(
                limit, drawing.remarks().assumptions(), drawing.remarks().warnings());
        return limit == null ? ANSWERED : NO_ANSWER;
    }

    /** Takes the question that a sweep asks; null for another kind of plot, which has no use for a sweep's options. */
    private static @Nullable Question swept(Picture picture, Invocation invocation) {
        if (!picture.plotsSweep()) {
            for (Option option : List.of(Options.SWEEP, Options.RESULTS)) {
                if (invocation.has(option)) {
                    throw option.refusal(Text.of("{0} goes with plot sweep", "{0} s’emploie avec plot sweep")
                            .with(option));
                }
            }
            return null;
        }
        List<Question> questions = Questions.all().stream()
                .filter(question -> question.takes(Options.SWEEP))
                .toList();
        String id = invocation.takeOperand(Text.of(
                "the question to sweep (as in plot sweep size circular)",
                "la question à balayer (par exemple plot sweep size circular)"));
        return Questions.among(
                questions,
                id,
                Text.of(
                        "plot sweep takes a question before the shape, and {0} is none",
                        "plot sweep attend une question avant la forme, et {0} n’en est pas une"));
    }

    /** An SVG under another format's name opens nowhere. */
    private static void requireSvgName(@Nullable String file) {
        for (String ending : List.of(".png", ".pdf", ".jpg", ".jpeg")) {
            if (file != null && file.toLowerCase(Locale.ROOT).endsWith(ending)) {
                throw new InvalidInputException(
                        "output",
                        Text.of(
                                        "plot writes SVG, not {0}: give --output a name that ends in .svg",
                                        "plot écrit du SVG, et non du {0} : donnez à --output un nom en .svg")
                                .with(ending));
            }
        }
    }
}

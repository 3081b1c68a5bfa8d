package io.conduitflow.questions.picture;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.plan.Drawing;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.read.HeadReader;
import io.conduitflow.questions.read.SectionReader;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.result.Result;
import io.conduitflow.solvers.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Answers a request that is to be drawn, by asking for whatever it leaves out. */
final class Solutions {
    private Solutions() {}

    /** Tells whether the request says which problem it states. */
    static boolean isStated(Drawing drawing) {
        Question question = drawing.question();
        return question != null && question.takes(Options.METHOD);
    }

    /** Returns solutions that share one section: a catalogue's size if there is one. */
    static List<Solution> of(Drawing drawing, Request asked) {
        Question question = isStated(drawing)
                ? Objects.requireNonNull(drawing.question())
                : drawing.questions().apply(implied(drawing.planner()));
        List<Solution> solutions = new ArrayList<>();
        for (Result result : drawing.answer(question, asked).results()) {
            Solution solution =
                    Objects.requireNonNullElse(result.selected(), result).solution();
            if (solution == null) {
                throw new InvalidInputException(
                        "usage",
                        Text.of("this answer has no flow to draw", "ce résultat n’a pas d’écoulement à dessiner"));
            }
            solutions.add(solution);
        }
        if (!question.id().equals("size")) {
            return solutions;
        }
        if (solutions.size() > 1 && !drawing.planner().has(Options.CATALOGUE)) {
            Text message = Text.of(
                    "several sizes carry this flow; the picture shows the first",
                    "plusieurs dimensions font passer ce débit ; la figure montre la première");
            drawing.remarks().warn(QuestionCodes.SEVERAL_SIZES, message);
        }
        return solutions.subList(0, 1);
    }

    private static String implied(Planner planner) {
        if (!planner.has(Options.FLOW)) {
            return "flow";
        }
        if (HeadReader.source(planner.given()) == null) {
            return "gradient";
        }
        Shape shape = SectionReader.shape(planner);
        long given = planner.vocabulary().optionsOf(shape).stream()
                .filter(planner::has)
                .count();
        return given < shape.requiredDimensions() || planner.has(Options.KEEP_PROPORTIONS) ? "size" : "depth";
    }

    static Text label(int index, List<Solution> solutions) {
        return solutions.size() == 1
                ? Text.of("operating point", "point de fonctionnement")
                : Text.of("solution {0}").with(index + 1);
    }
}

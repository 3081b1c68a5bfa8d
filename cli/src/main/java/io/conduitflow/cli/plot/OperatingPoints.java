package io.conduitflow.cli.plot;

import io.conduitflow.cli.command.Invocation;
import io.conduitflow.cli.input.Inputs;
import io.conduitflow.cli.input.Options;
import io.conduitflow.cli.input.Question;
import io.conduitflow.cli.output.AnswerText;
import io.conduitflow.cli.question.Heads;
import io.conduitflow.cli.question.Sections;
import io.conduitflow.cli.result.Answer;
import io.conduitflow.cli.result.Result;
import io.conduitflow.cli.solve.Answers;
import io.conduitflow.core.Limit;
import io.conduitflow.core.NoAnswerException;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.solvers.Solution;
import java.util.List;
import java.util.Objects;

/** Finds the states that a picture shows, by asking for whatever the options leave out. */
final class OperatingPoints {
    private OperatingPoints() {}

    /** Tells whether the options speak of friction, and not of geometry alone. */
    static boolean areAsked(Inputs inputs) {
        return Heads.source(inputs) != null
                || inputs.has(Options.LAW)
                || inputs.has(Options.MATERIAL)
                || inputs.vocabulary().wallParameters().stream().anyMatch(inputs::has);
    }

    /**
     * Returns solutions that share one section, and prints their warnings and assumptions.
     *
     * @throws NoAnswerException with the limit that was met
     */
    static List<Solution> find(Invocation invocation) {
        Question question = question(invocation.inputs());
        Answer answer = Answers.to(question, invocation.inputs());
        answer.warnings().forEach(warning -> invocation.warn(warning.message()));
        Limit limit = answer.limit();
        if (limit != null) {
            return Outcome.<List<Solution>>none(limit).orThrow();
        }
        tellAssumed(invocation, answer.assumptions());
        List<Solution> solutions =
                answer.results().stream().map(OperatingPoints::built).toList();
        if (question == Question.SIZE && solutions.size() > 1) {
            if (!invocation.inputs().has(Options.CATALOGUE)) {
                invocation.warn(Text.of(
                        "several sizes carry this flow; the picture shows the first",
                        "plusieurs dimensions portent ce débit ; la figure montre la première"));
            }
            return solutions.subList(0, 1);
        }
        return solutions;
    }

    static void tellAssumed(Invocation invocation, List<Text> assumptions) {
        if (!assumptions.isEmpty()) {
            invocation.tell(AnswerText.assumed(assumptions));
        }
    }

    private static Solution built(Result result) {
        return Objects.requireNonNull(
                Objects.requireNonNullElse(result.selected(), result).solution());
    }

    private static Question question(Inputs inputs) {
        if (!inputs.has(Options.FLOW)) {
            return Question.FLOW;
        }
        if (Heads.source(inputs) == null) {
            return Question.GRADIENT;
        }
        Shape shape = Sections.shape(inputs);
        long given = shape.dimensions().stream()
                .map(dimension -> inputs.vocabulary().find(dimension.name()))
                .filter(option -> option != null && inputs.has(option))
                .count();
        return given < shape.requiredDimensions() || inputs.has(Options.KEEP_PROPORTIONS)
                ? Question.SIZE
                : Question.DEPTH;
    }
}

package io.conduitflow.cli.solve;

import io.conduitflow.cli.design.Design;
import io.conduitflow.cli.input.Inputs;
import io.conduitflow.cli.input.Option;
import io.conduitflow.cli.input.Options;
import io.conduitflow.cli.input.Question;
import io.conduitflow.cli.input.Vocabulary;
import io.conduitflow.cli.result.Answer;
import io.conduitflow.cli.result.Field;
import io.conduitflow.cli.result.Fields;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The one path from named values to an answer, for a command line and for each row of a table. */
public final class Answers {
    private Answers() {}

    /**
     * Answers a question.
     *
     * @throws InvalidInputException if a value is missing or wrong, contradicts another or would be ignored
     */
    public static Answer to(Question question, Inputs inputs) {
        Answer answer = Design.answer(question, inputs);
        inputs.requireAllUsed();
        Slips.warn(inputs, answer);
        return answer.warn(inputs.warnings()).assuming(inputs.assumptions());
    }

    /** Adds the steps and checks to an answer that is to be written as JSON. It must not be a sweep's. */
    public static void explain(Question question, Inputs inputs, Answer answer) {
        if (!answer.results().isEmpty()) {
            Notes.attachWorkings(question, inputs, answer.results());
        }
    }

    /**
     * Returns the columns that the answers to a table can fill, before any row is read.
     *
     * @param present whether an option is a column or has a default
     * @param defaults the values of the options
     */
    public static List<Field> columns(Question question, Predicate<Option> present, Inputs defaults) {
        Vocabulary vocabulary = defaults.vocabulary();
        List<Field> fields = new ArrayList<>(question == Question.CAPACITY ? List.of(Fields.LABEL) : List.of());
        boolean oneShape = defaults.has(Options.SHAPE);
        for (Option dimension : oneShape
                ? vocabulary.optionsOf(vocabulary.shape(defaults.word(Options.SHAPE)))
                : vocabulary.dimensions()) {
            fields.add(Field.dimension(dimension.parameter()));
        }
        for (Field field : Fields.common()) {
            if (canFill(question, present, field.key())) {
                fields.add(field);
            }
        }
        List<Parameter> walls = new ArrayList<>();
        for (Option parameter : vocabulary.wallParameters()) {
            boolean found = question == Question.ROUGHNESS && (present.test(Options.LAW) || present.test(Options.FOR));
            if (question != Question.SECTION && (present.test(parameter) || found || present.test(Options.MATERIAL))) {
                walls.add(parameter.parameter());
            }
        }
        fields.addAll(Fields.ofWall(walls));
        fields.addAll(Design.columns(question, present, List.copyOf(fields)));
        return List.copyOf(fields);
    }

    private static boolean canFill(Question question, Predicate<Option> present, String key) {
        return switch (key) {
            case "scale" ->
                question == Question.SIZE && (present.test(Options.KEEP_PROPORTIONS) || present.test(Options.POINTS));
            case "equivalent_manning_n" -> question != Question.SECTION && present.test(Options.LAW);
            case "deviation" -> present.test(Options.METHOD);
            case "head_loss" -> question != Question.SECTION && present.test(Options.LENGTH);
            case "relative_roughness" -> false;
            case "depth",
                    "fill",
                    "pressurised",
                    "area",
                    "wetted_perimeter",
                    "surface_width",
                    "hydraulic_radius",
                    "hydraulic_diameter" -> true;
            case "flow", "velocity", "froude", "critical_depth" ->
                question != Question.SECTION || present.test(Options.FLOW);
            default -> question != Question.SECTION;
        };
    }
}

package io.conduitflow.cli.solve;

import io.conduitflow.cli.design.EndValues;
import io.conduitflow.cli.input.Inputs;
import io.conduitflow.cli.input.Option;
import io.conduitflow.cli.input.Options;
import io.conduitflow.cli.input.Question;
import io.conduitflow.cli.question.Fluids;
import io.conduitflow.cli.question.Sections;
import io.conduitflow.cli.question.Walls;
import io.conduitflow.cli.result.Answer;
import io.conduitflow.cli.result.Fields;
import io.conduitflow.cli.result.Result;
import io.conduitflow.core.Limit;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.design.Material;
import io.conduitflow.design.Pipeline;
import io.conduitflow.design.Selection;
import io.conduitflow.design.Uncertainty;
import io.conduitflow.report.Note;
import io.conduitflow.report.Property;
import io.conduitflow.report.Working;
import io.conduitflow.solvers.Capacity;
import io.conduitflow.solvers.FlowState;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Makes the calculation note of an answer, for {@code --explain} and {@code --report}. */
final class Notes {
    /** Data that the library's problem holds only through what follows from them. */
    private static final List<Option> OTHER_DATA = List.of(Options.TEMPERATURE, Options.DYNAMIC_VISCOSITY);

    private static final String PLAIN_IN_SHELL = "-_./:=,%+@";

    private Notes() {}

    /** Returns the note of an answer that has at least one result. */
    static Note of(Question question, Inputs inputs, Answer answer) {
        Note note = bare(question, inputs, answer.results());
        for (Option option : OTHER_DATA) {
            if (inputs.isUsed(option)) {
                note = note.withDatum(
                        option.parameter().label(),
                        option.parameter().quantity().of(inputs.number(option)));
            }
        }
        for (Text assumption : answer.assumptions()) {
            note = note.withAssumption(assumption);
        }
        FlowState state = answer.results().get(0).state();
        if (state != null) {
            note = withDesign(
                    withLine(note, question, inputs, answer.results().get(0), state), inputs, answer.results(), state);
        }
        Limit limit = answer.limit();
        return note.withWarnings(answer.warnings())
                .withWarnings(limit == null ? List.of() : List.of(new Warning(limit.code(), limit.message())));
    }

    /** Gives each result, and each selected size, the steps and checks that JSON writes. */
    static void attachWorkings(Question question, Inputs inputs, List<Result> results) {
        List<Working> workings = bare(question, inputs, results).workings();
        for (int i = 0; i < results.size(); i++) {
            Result selected = results.get(i).attach(workings.get(i)).selected();
            if (selected != null) {
                selected.attach(Working.of(Objects.requireNonNull(selected.solution())));
            }
        }
    }

    private static Note bare(Question question, Inputs inputs, List<Result> results) {
        Result first = results.get(0);
        return switch (question) {
            case FRICTION ->
                Note.ofFriction(
                        Walls.law(inputs), inputs.number(Options.REYNOLDS), Fields.RELATIVE_ROUGHNESS.number(first));
            case GAUGING ->
                Note.ofGauging(
                        inputs.number(Options.DEPTH),
                        inputs.number(Options.UPPER_VELOCITY),
                        inputs.number(Options.LOWER_VELOCITY),
                        Fluids.fluid(inputs));
            case SECTION -> section(inputs, first);
            case CAPACITY -> {
                Shape shape = Sections.shape(inputs);
                yield Note.ofCapacity(
                        shape,
                        Sections.dimensions(inputs, shape, 0),
                        Objects.requireNonNull(first.attached(Capacity.class)));
            }
            default ->
                Note.of(results.stream()
                        .map(result -> Objects.requireNonNull(result.solution()))
                        .toList());
        };
    }

    private static Note section(Inputs inputs, Result result) {
        Shape shape = Sections.shape(inputs);
        Map<String, Double> dimensions = Sections.dimensions(inputs, shape, 0);
        Filling filling = Fields.of(Property.FILL).appliesTo(result)
                ? Sections.filling(inputs)
                : Filling.ofDepth(Fields.of(Property.DEPTH).number(result));
        return inputs.has(Options.FLOW)
                ? Note.ofSection(shape, dimensions, filling, inputs.number(Options.FLOW), Fluids.gravityOnly(inputs))
                : Note.ofSection(shape, dimensions, filling);
    }

    private static Note withLine(Note note, Question question, Inputs inputs, Result first, FlowState state) {
        if (!inputs.has(Options.LENGTH)) {
            return note;
        }
        EndValues ends = first.attached(EndValues.class);
        if (ends == null && inputs.has(Options.UPSTREAM_LEVEL) && question != Question.GRADIENT) {
            ends = EndValues.atLevels(inputs);
        }
        Note withEnds = ends == null ? note : note.withEnds(ends.ends(), state.fluid());
        return withEnds.withPipeline(
                Pipeline.ofLength(inputs.number(Options.LENGTH)).withMinorLoss(orZero(inputs, Options.MINOR_LOSS)));
    }

    private static double orZero(Inputs inputs, Option option) {
        return inputs.has(option) ? inputs.number(option) : 0;
    }

    private static Note withDesign(Note bare, Inputs inputs, List<Result> results, FlowState state) {
        Note note = bare;
        if (inputs.has(Options.MATERIAL)) {
            note = note.withMaterial(
                    Material.named(inputs.word(Options.MATERIAL)),
                    state.friction().law());
        }
        Selection selection = null;
        for (int i = 0; i < results.size(); i++) {
            Uncertainty uncertainty = results.get(i).attached(Uncertainty.class);
            note = uncertainty == null ? note : note.withUncertainty(i, uncertainty);
            selection = selection == null ? results.get(i).attached(Selection.class) : selection;
        }
        return selection == null ? note : note.withSelection(selection);
    }

    /** Returns the command as a POSIX shell would take it back. */
    static String command(List<String> arguments) {
        StringBuilder line = new StringBuilder("conduit");
        for (String argument : arguments) {
            boolean plain = !argument.isEmpty()
                    && argument.chars()
                            .allMatch(character ->
                                    Character.isLetterOrDigit(character) || PLAIN_IN_SHELL.indexOf(character) >= 0);
            line.append(' ').append(plain ? argument : "'" + argument.replace("'", "'\\''") + "'");
        }
        return line.toString();
    }
}

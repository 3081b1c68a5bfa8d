package io.conduitflow.cli.help;

import io.conduitflow.cli.command.Command;
import io.conduitflow.cli.command.QuestionCommand;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.SurveyedShape;
import io.conduitflow.questions.form.ShapeExamples;
import io.conduitflow.questions.kind.Questions;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.Topic;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.text.Paragraphs;
import io.conduitflow.report.Style;
import io.conduitflow.units.notation.Units;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes help from the same declarations that the commands run on. */
public final class Help {
    private static final int COMMAND_COLUMN = 27;
    private static final int OPTION_COLUMN = 34;
    private static final int UNIT_COLUMN = 12;

    private final Vocabulary vocabulary;
    private final Style style;
    private final Map<Text, Quantity> quantities = new LinkedHashMap<>();
    private final StringBuilder out = new StringBuilder();

    /** Creates the writer of one page. */
    public Help(Vocabulary vocabulary, Style style) {
        this.vocabulary = vocabulary;
        this.style = style;
    }

    /** Returns the first page. */
    public String overview(List<Command> commands) {
        paragraph(
                Text.of(
                        "Conduit computes steady flow in pipes and channels: sizes, depths, backwater profiles and jumps.",
                        "Conduit calcule l’écoulement permanent en conduite et en canal : dimensions, lignes d’eau, ressauts."));
        out.append('\n');
        usage("COMMAND", List.of("[SHAPE]"));
        heading(Text.of("Commands", "Commandes"));
        for (Command command : commands) {
            term(
                    Placeholders.in(command.name() + " " + command.operands())
                            .render(style)
                            .strip(),
                    COMMAND_COLUMN,
                    command.summary());
        }
        heading(Text.of("Shapes (conduit list shapes describes them)", "Formes (décrites par conduit list shapes)"));
        term("", 2, Text.of("{0}").with(vocabulary.shapeIds()));
        heading(Text.of("Laws (conduit list laws describes them)", "Lois (décrites par conduit list laws)"));
        term("", 2, Text.of("{0}").with(Vocabulary.ids(vocabulary.plugins().laws())));
        heading(Text.of("Options of every command", "Options de toutes les commandes"));
        for (Option option : List.of(Options.LANG, Options.PLUGINS, Options.HELP, Options.VERSION)) {
            term(
                    Placeholders.in(option + " " + option.placeholder())
                            .render(style)
                            .strip(),
                    COMMAND_COLUMN,
                    option.help());
        }
        examples(List.of(
                Questions.named("size").examples().get(0),
                Questions.named("depth").examples().get(0),
                "size --help",
                "size ovoid --help"));
        out.append('\n');
        paragraph(
                Text.of(
                        "A bare number is SI, and a unit may follow it: 400L/s, 0.9%, 1:200, 24in. The exit status is 0 for an answer, 1 for a question that has none, and 2 for bad input.",
                        "Un nombre seul est en unités SI ; une unité peut le suivre : 400L/s, 0,9%, 1:200, 24in. Le code de sortie vaut 0 en cas de succès, 1 pour une question sans solution et 2 pour une saisie erronée."));
        return out.toString();
    }

    /** Returns the page of a command, narrowed to a shape if there is one. */
    public String command(Command command, @Nullable Shape shape) {
        usage(
                command.name(),
                command.forms().stream()
                        .map(form -> shape == null ? form : form.replace("SHAPE", shape.id()))
                        .toList());
        out.append('\n');
        paragraph(Text.of("Gives {0}.", "Donne {0}.").with(command.summary()));
        List<String> examples = command.examples();
        if (shape != null) {
            describe(shape);
            if (command instanceof QuestionCommand asking
                    && asking.question().operands().isEmpty()) {
                examples = examplesOf(shape, List.of(asking.question()));
            }
        }
        examples(examples);
        if (shape == null && command.takes(Options.SHAPE)) {
            heading(Text.of("Shapes", "Formes"));
            term("", 2, Text.of("{0}").with(vocabulary.shapeIds()));
        }
        for (Topic topic : Topic.values()) {
            options(topic, command, shape);
        }
        if (!quantities.isEmpty()) {
            units();
        }
        return out.toString();
    }

    /** Returns the page of a shape. */
    public String shape(Shape shape) {
        usage("COMMAND", List.of(shape.id()));
        describe(shape);
        heading(Topic.SECTION.title());
        for (Option option : shape instanceof SurveyedShape
                ? List.of(Options.POINTS, Options.CLOSED)
                : vocabulary.optionsOf(shape)) {
            option(option, shape);
        }
        examples(examplesOf(shape, Questions.forTables()));
        if (!quantities.isEmpty()) {
            units();
        }
        return out.toString();
    }

    /** Says which options fix a shape, as in "any 1 of --width, --height". */
    static Text dimensionsOf(Shape shape, Vocabulary vocabulary) {
        return needed(
                shape.requiredDimensions(),
                shape instanceof SurveyedShape ? List.of(Options.POINTS) : vocabulary.optionsOf(shape));
    }

    static Text needed(int required, List<Option> options) {
        if (options.isEmpty()) {
            return Text.of("none", "aucun");
        }
        return required > 0 && required < options.size()
                ? Text.of("any {0} of {1}", "{0} au choix parmi {1}").with(required, options)
                : Text.of("{0}").with(options);
    }

    private void describe(Shape shape) {
        out.append('\n');
        paragraph(Text.of("{0}: {1}. It is given by {2}.", "{0} : {1}. Se définit par {2}.")
                .with(shape.id(), shape.description(), dimensionsOf(shape, vocabulary)));
    }

    private List<String> examplesOf(Shape shape, List<Question> questions) {
        List<String> lines = new ArrayList<>();
        ShapeExamples examples = new ShapeExamples(shape, vocabulary);
        for (Question question : questions) {
            String line = examples.line(question);
            if (line != null) {
                lines.add(line);
            }
        }
        return lines;
    }

    private void options(Topic topic, Command command, @Nullable Shape shape) {
        List<Option> shown = new ArrayList<>();
        int ofPlugins = 0;
        for (Option option : vocabulary.options()) {
            if (option.topic() == topic && command.offers(option) && suits(option, command, shape)) {
                shown.add(option.owner() == Option.Owner.CONDUIT ? shown.size() : ofPlugins++, option);
            }
        }
        if (!shown.isEmpty()) {
            heading(topic.title());
            for (Option option : shown) {
                option(option, shape);
            }
        }
    }

    private boolean suits(Option option, Command command, @Nullable Shape shape) {
        if (option.equals(Options.SHAPE) || option.equals(Options.VERSION)) {
            return option.equals(Options.SHAPE) && !command.takesShapeAsWord();
        }
        if (option.topic() == Topic.TABLE
                && command instanceof QuestionCommand
                && vocabulary.options().stream()
                        .filter(Option::namesQuestionsTable)
                        .noneMatch(command::takes)) {
            return shape instanceof SurveyedShape;
        }
        if (option.equals(Options.POINTS) || option.equals(Options.CLOSED)) {
            return shape == null || shape instanceof SurveyedShape;
        }
        return shape == null
                || option.owner() != Option.Owner.SHAPE
                || vocabulary.optionsOf(shape).contains(option);
    }

    private void option(Option option, @Nullable Shape shape) {
        Text help = option.help();
        if (shape != null && vocabulary.optionsOf(shape).contains(option)) {
            help = shape.dimensions()
                    .get(vocabulary.optionsOf(shape).indexOf(option))
                    .help();
        }
        Text placeholder = Placeholders.in(option.placeholder());
        if (option.kind() == Option.Kind.NUMBER) {
            Quantity quantity = option.quantity();
            Text named = Units.placeholder(quantity);
            placeholder = named == null ? Text.of("VALUE", "VALEUR") : named;
            if (named != null) {
                quantities.put(named, quantity);
            } else if (quantity != Quantity.NUMBER) {
                help = Text.of("{0} [{1}]").with(help, Units.symbols(quantity));
            }
        }
        term(("--" + vocabulary.spelling(option) + " " + placeholder.render(style)).strip(), OPTION_COLUMN, help);
        if (option.equals(Options.GRADIENT)) {
            term(
                    "--" + Options.SLOPE + " " + placeholder.render(style),
                    OPTION_COLUMN,
                    Text.of("the same as {0}", "synonyme de {0}").with(option));
        }
    }

    private void units() {
        heading(Text.of("Units (a bare number is SI)", "Unités (un nombre seul est en SI)"));
        for (Map.Entry<Text, Quantity> quantity : quantities.entrySet()) {
            Text symbols = quantity.getValue() == Quantity.GRADIENT ? Text.of("{0}, 1:200") : Text.of("{0}");
            term(quantity.getKey().render(style), UNIT_COLUMN, symbols.with(Units.symbols(quantity.getValue())));
        }
    }

    private void usage(String command, List<String> forms) {
        String lead = Text.of("Usage:", "Utilisation :").render(style);
        for (String form : forms) {
            String words = Placeholders.in((command + " " + form).strip()).render(style);
            out.append(lead).append(" conduit ").append(words).append(" [OPTIONS]\n");
            lead = " ".repeat(lead.length());
        }
    }

    private void examples(List<String> lines) {
        if (!lines.isEmpty()) {
            heading(Text.of("Examples", "Exemples"));
            for (String line : lines) {
                out.append("  conduit ").append(line).append('\n');
            }
        }
    }

    private void heading(Text title) {
        out.append('\n').append(Text.of("{0}:\n", "{0} :\n").with(title).render(style));
    }

    private void paragraph(Text text) {
        term("", 0, text);
    }

    private void term(String term, int column, Text description) {
        out.append(Paragraphs.hanging(term.isEmpty() ? "" : "  " + term, column, description.render(style)));
    }
}

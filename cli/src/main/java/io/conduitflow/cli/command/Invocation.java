package io.conduitflow.cli.command;

import io.conduitflow.cli.io.OutputFile;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Limit;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Sources;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.text.ResponseText;
import io.conduitflow.report.Style;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One run of a command: its words, its options and its streams. */
public final class Invocation {
    private final List<String> arguments;
    private final List<String> operands;
    private final Terminal terminal;
    private final Style style;
    private final Sources sources;
    private Request request;

    /** Creates a run from all its arguments, and the words among them that follow the command's name. */
    public Invocation(List<String> arguments, List<String> operands, Request options, Terminal terminal, Style style) {
        this.arguments = List.copyOf(arguments);
        this.operands = new ArrayList<>(operands);
        this.request = options;
        this.terminal = terminal;
        this.style = style;
        this.sources = Sources.of(new FileTables(terminal, style));
    }

    /** Returns the arguments as they were typed. */
    public List<String> arguments() {
        return arguments;
    }

    /** Returns the options, with the words that have been taken as the shape or as tables. */
    public Request request() {
        return request;
    }

    public Sources sources() {
        return sources;
    }

    public Terminal terminal() {
        return terminal;
    }

    public Style style() {
        return style;
    }

    public boolean has(Option option) {
        return request.signature().has(option);
    }

    public @Nullable String word(Option option) {
        return request.signature().word(option);
    }

    public Path path(String name) {
        return FileTables.resolve(terminal.directory(), name);
    }

    /** Returns the format that was asked for, or a command's usual one. */
    public String format(String usual) {
        return Objects.requireNonNullElse(word(Options.FORMAT), usual);
    }

    /** Tells whether {@code --output} names a workbook. */
    public boolean writesWorkbook() {
        String file = word(Options.OUTPUT);
        return file != null && file.toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }

    /** Refuses {@code --results}, {@code --table} or a workbook to write, with a format that has no columns. */
    public void requireTableIfAsked(String format) {
        if (writesWorkbook() && !format.equals("csv")) {
            throw Options.OUTPUT.refusal(Text.of(
                            "--output names a workbook, which cannot hold --format {0}",
                            "--output désigne un classeur, qui ne peut pas contenir --format {0}")
                    .with(format));
        }
        if (has(Options.TABLE) && !format.equals("csv")) {
            throw Options.TABLE.refusal(Text.of(
                            "--table picks the table to write as CSV; --format {0} always has them all",
                            "--table choisit le tableau à écrire en CSV ; --format {0} les donne toujours tous")
                    .with(format));
        }
        if (has(Options.RESULTS) && !format.equals("csv")) {
            throw Options.RESULTS.refusal(Text.of(
                            "--results picks the columns of a table; --format {0} always has every result",
                            "--results choisit les colonnes d’un tableau ; --format {0} donne toujours tous les résultats")
                    .with(format));
        }
    }

    /** Returns the words that are not taken yet. */
    public List<String> operands() {
        return List.copyOf(operands);
    }

    /** Takes the next word, or refuses with a phrase such as "a file of readings". */
    public String takeOperand(Text what) {
        if (operands.isEmpty()) {
            throw new InvalidInputException(
                    "usage", Text.of("{0} is needed", "il manque {0}").with(what));
        }
        return operands.remove(0);
    }

    /** Takes the next word, if there is one, as the shape. */
    public void takeShape() {
        if (!operands.isEmpty()) {
            if (has(Options.SHAPE)) {
                throw new InvalidInputException(
                        "shape", Text.of("the shape is given twice", "la forme est donnée deux fois"));
            }
            request = request.with(
                    Options.SHAPE,
                    request.vocabulary().shape(operands.remove(0)).id());
        }
    }

    /**
     * Takes all the words that are left: the shape if it is one, and then the names of some tables.
     *
     * @param areNeeded whether to refuse a table that is missing
     */
    void takeOperands(boolean shapeAsWord, List<Option> tables, boolean areNeeded) {
        if (shapeAsWord && (tables.isEmpty() || !has(Options.SHAPE))) {
            takeShape();
        }
        for (Option table : tables) {
            // Where the shape is missing too, that is the fault to name.
            if (!operands.isEmpty() || (areNeeded && (!shapeAsWord || has(Options.SHAPE)))) {
                request = request.with(table, takeOperand(table.help()));
            }
        }
        requireNoMoreOperands();
    }

    /** Refuses a word that nothing has taken. */
    public void requireNoMoreOperands() {
        if (!operands.isEmpty()) {
            throw new InvalidInputException(
                    "usage",
                    Text.of(
                                    "“{0}” was not expected; a value follows its option, as in --flow 400L/s",
                                    "« {0} » est inattendu ; une valeur suit son option, comme dans --flow 400L/s")
                            .with(Excerpt.of(operands.get(0))));
        }
    }

    /** Refuses a file to write that would take the place of the other, or of one that an option reads. */
    public void requireDistinctFiles() {
        List<Path> written = new ArrayList<>();
        for (Option output : List.of(Options.OUTPUT, Options.REPORT)) {
            String name = word(output);
            if (name == null) {
                continue;
            }
            Path file = path(name).toAbsolutePath().normalize();
            if (written.contains(file)) {
                throw output.refusal(Text.of(
                        "--output and --report name the same file", "--output et --report désignent le même fichier"));
            }
            written.add(file);
            for (Option input : request.signature().tables()) {
                String read = word(input);
                if (read != null && sources.tables().exists(read)) {
                    OutputFile.requireDistinct(path(read), path(name));
                }
            }
        }
    }

    /** Writes the whole result to the file of {@code --output}, or else to standard output. */
    public void deliver(String result) throws IOException {
        String file = word(Options.OUTPUT);
        if (file == null || file.equals("-")) {
            terminal.print(result);
        } else {
            OutputFile.write(path(file), result);
        }
    }

    /** Writes a line to standard error. */
    public void tell(Text message) {
        terminal.printError(message.render(style) + "\n");
    }

    public void warn(Text message) {
        tell(warning(message));
    }

    /** Writes to standard error the limit that was met, and what the result itself does not say. */
    void tell(@Nullable Limit limit, List<Text> assumptions, List<Warning> warnings) {
        if (limit != null) {
            tell(Text.of("No answer: {0}", "Pas de solution : {0}").with(limit.message()));
        }
        if (!assumptions.isEmpty()) {
            tell(ResponseText.assumed(assumptions));
        }
        for (Warning warning : warnings) {
            warn(warning.message());
        }
    }

    /** Returns a warning as a line for people. */
    public static Text warning(Text message) {
        return Text.of("Warning: {0}", "Avertissement : {0}").with(message);
    }
}

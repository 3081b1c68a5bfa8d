package io.conduitflow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.plugin.Plugins;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class HelpTest {
    /** The commands that ask no single question. Most of their examples read or write files. */
    private static final List<String> NOT_QUESTIONS =
            List.of("batch", "calibrate", "plot", "serve", "list", "check-plugin");

    static Stream<String> questionExamples() {
        return Run.commands().stream()
                .filter(command -> !NOT_QUESTIONS.contains(command))
                .flatMap(question -> examples(question + " --help").stream());
    }

    static Stream<String> shapes() {
        return Plugins.installed().shapes().stream().map(Shape::id);
    }

    private static List<String> examples(String help) {
        List<String> lines = Run.of(help)
                .out()
                .lines()
                .filter(line -> line.startsWith("  conduit "))
                .map(line -> line.substring("  conduit ".length()))
                .toList();
        assertFalse(lines.isEmpty(), help);
        return lines;
    }

    @ParameterizedTest
    @MethodSource("questionExamples")
    void answersEachCommandsExamplesWithoutAWarning(String line) {
        Run run = Run.of(line);
        assertEquals(0, run.exit(), run.said());
        assertEquals("", run.err());
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void answersEachShapesExamples(String shape) {
        List<String> lines = examples(shape + " --help");
        assertTrue(lines.size() >= 6, lines::toString);
        for (String line : lines) {
            assertEquals(0, Run.of(line).exit(), line);
        }
    }

    @Test
    void hasAPageForEveryCommandInBothLanguages() {
        for (String command : Run.commands()) {
            assertTrue(Run.of("--help --lang fr").out().contains("\n  " + command + " "), command);
            assertTrue(Run.of("help " + command).out().startsWith("Usage: conduit " + command));
            assertTrue(Run.of(command + " -h --lang fr").out().startsWith("Utilisation : conduit " + command));
        }
    }

    @ParameterizedTest
    @CsvSource({"en", "fr"})
    void fitsItsCommandsOnOneScreen(String language) {
        List<String> screen =
                Run.of("--help --lang " + language).out().lines().limit(24).toList();
        List<String> commands = Run.commands();
        List<String> listed = screen.stream()
                .filter(line -> line.startsWith("  "))
                .map(line -> line.strip().split(" ")[0])
                .toList();
        assertEquals(commands, listed, "Each command takes one line");
        screen.forEach(line -> assertTrue(line.length() <= 100, line));
    }

    @Test
    void showsOnlyTheOptionsThatApply() {
        String help = Run.of("flow ovoid --help").out();
        assertTrue(help.contains("\n  --width "));
        assertFalse(help.contains("--diameter") || help.contains("--flow") || help.contains("--catalogue"), help);
    }

    @ParameterizedTest
    @CsvSource({"shapes, asymmetric-channel", "laws, achour", "methods, exact", "materials, concrete", "catalogues, dn"
    })
    void listsInEveryFormat(String kind, String first) {
        assertTrue(Run.of("list " + kind).out().startsWith(first + " "));
        assertTrue(Run.of("list " + kind + " --format csv")
                .out()
                .lines()
                .toList()
                .get(1)
                .startsWith(first + ","));
        assertEquals(first, Run.of("list " + kind + " --format json").json(kind + ".0.id"));
    }

    @Test
    void frenchHasItsOwnPlaceholders() {
        String said = Run.of("size --help --lang fr").said();
        assertTrue(said.contains("TITRE"), said);
        assertFalse(said.contains("TITLE"), said);
    }
}

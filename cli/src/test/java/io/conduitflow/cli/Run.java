package io.conduitflow.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.testsupport.Printed;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * One finished run of the command in this process.
 *
 * @param exit the exit status
 * @param out standard output
 * @param err standard error
 */
public record Run(int exit, String out, String err) implements Printed {
    /** Runs a command line, whose words are parted by spaces outside double quotes. */
    public static Run of(String line) {
        return in(Path.of(""), line);
    }

    /** Runs a command line with file names relative to a directory. */
    public static Run in(Path directory, String line) {
        return with(directory, Map.of(), new byte[0], words(line));
    }

    /** Runs the command with an environment and standard input. */
    public static Run with(Path directory, Map<String, String> environment, byte[] input, List<String> arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(arguments, new ByteArrayInputStream(input), out, err, environment, directory);
        return new Run(exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Splits a command line as a shell would, with double quotes alone. */
    public static List<String> words(String line) {
        return Pattern.compile("\"([^\"]*)\"|(\\S+)")
                .matcher(line)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
                .toList();
    }

    /** Returns the commands that the help lists. */
    public static List<String> commands() {
        List<String> commands = of("--help")
                .out()
                .lines()
                .dropWhile(line -> !line.equals("Commands:"))
                .takeWhile(line -> !line.isEmpty())
                .filter(line -> line.matches("  \\S.*"))
                .map(line -> words(line).get(0))
                .toList();
        assertTrue(commands.containsAll(List.of("size", "batch")), commands::toString);
        return commands;
    }

    @Override
    public String said() {
        return out + err;
    }
}

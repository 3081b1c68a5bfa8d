package io.conduitflow.questions.text;

import java.util.List;

/** Writes a command line. */
public final class ShellLine {
    private static final String PLAIN_IN_SHELL = "-_./:=,%+@";

    private ShellLine() {}

    /** Returns the command as a POSIX shell would take it back. */
    public static String of(List<String> arguments) {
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

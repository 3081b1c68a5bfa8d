package io.conduitflow.cli;

import io.conduitflow.cli.command.Terminal;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The {@code conduit} command. */
public final class Main {
    private Main() {}

    /** Runs the command and exits with its status. */
    public static void main(String[] arguments) {
        // System.out would hide a full disk or a closed pipe, and encode by the locale.
        Terminal terminal = new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                System.getenv(),
                Path.of(""),
                List.of(arguments).contains("batch") && isTerminal());
        System.exit(new Session(List.of(arguments), terminal).run());
    }

    /**
     * Runs the command in this process, and returns its exit status.
     *
     * @param directory what file names are relative to
     */
    public static int run(
            List<String> arguments,
            InputStream in,
            OutputStream out,
            OutputStream err,
            Map<String, String> environment,
            Path directory) {
        return new Session(arguments, new Terminal(in, out, err, environment, directory, false)).run();
    }

    /** From JDK 22 a console may be redirected, and only a method that JDK 17 lacks tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJdk22) {
            return true;
        }
    }
}

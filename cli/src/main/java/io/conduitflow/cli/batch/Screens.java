package io.conduitflow.cli.batch;

import io.conduitflow.cli.command.Terminal;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells which of a run's streams a person is watching. Java's console knows only whether all of them are. */
final class Screens {
    private Screens() {}

    static boolean showsOutput(Terminal terminal) {
        return terminal.interactive() || isScreen(terminal.out(), "/proc/self/fd/1");
    }

    static boolean showsErrors(Terminal terminal) {
        return terminal.interactive() || isScreen(terminal.err(), "/proc/self/fd/2");
    }

    private static boolean isScreen(OutputStream stream, String descriptor) {
        try {
            String device = stream instanceof FileOutputStream
                    ? Files.readSymbolicLink(Path.of(descriptor)).toString()
                    : "";
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return false;
        }
    }
}

package io.conduitflow.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;

/**
 * What a run is connected to.
 *
 * @param in standard input
 * @param out standard output, unbuffered, which reports its failures
 * @param err standard error
 * @param environment the variables
 * @param directory what file names are relative to
 * @param interactive whether a person is watching, so that progress is worth showing
 */
public record Terminal(
        InputStream in,
        OutputStream out,
        OutputStream err,
        Map<String, String> environment,
        Path directory,
        boolean interactive) {
    /** Writes to standard output, in UTF-8. */
    public void print(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    /** Writes to standard error, in UTF-8. Tells whether that worked, since there is nowhere to report a failure. */
    public boolean printError(String text) {
        try {
            err.write(text.getBytes(StandardCharsets.UTF_8));
            err.flush();
            return true;
        } catch (IOException closed) {
            return false;
        }
    }
}

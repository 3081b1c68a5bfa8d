package io.conduitflow.core.resource;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the text files that a module ships beside its classes. */
public final class Resources {
    private Resources() {}

    /**
     * Returns a file's text, and closes its stream. The caller opens it, since a module's resources are its own.
     *
     * @param stream null if the file is missing, which is a fault of the build
     */
    public static String text(@Nullable InputStream stream) {
        try (InputStream in = Objects.requireNonNull(stream, "a resource is missing from its jar")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Returns a file's lines, without the empty ones and the comments, which start with {@code #}. */
    public static List<String> lines(@Nullable InputStream stream) {
        List<String> lines = new ArrayList<>();
        for (String line : text(stream).split("\n", -1)) {
            if (!line.isEmpty() && !line.startsWith("#")) {
                lines.add(line);
            }
        }
        return lines;
    }
}

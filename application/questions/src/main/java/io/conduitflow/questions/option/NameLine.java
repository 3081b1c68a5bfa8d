package io.conduitflow.questions.option;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringTokenizer;

/** A line of a list of names: {@code subject | kind | names, between commas}. */
record NameLine(String subject, String kind, List<String> names) {
    /** Reads a list that lies beside this class. */
    static List<NameLine> read(String file) {
        List<NameLine> lines = new ArrayList<>();
        try (InputStream in = Objects.requireNonNull(NameLine.class.getResourceAsStream(file), file)) {
            for (String line : split(new String(in.readAllBytes(), StandardCharsets.UTF_8), "\n")) {
                if (line.isEmpty() || line.startsWith("#")) {
                    continue;
                }
                List<String> cells = split(line, "|");
                if (cells.size() != 3) {
                    throw new IllegalStateException(file + " needs “subject | kind | names”, not: " + line);
                }
                lines.add(new NameLine(cells.get(0), cells.get(1), split(cells.get(2), ",")));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return lines;
    }

    private static List<String> split(String text, String separator) {
        List<String> parts = new ArrayList<>();
        for (StringTokenizer tokens = new StringTokenizer(text, separator); tokens.hasMoreTokens(); ) {
            parts.add(tokens.nextToken().strip());
        }
        return parts;
    }
}

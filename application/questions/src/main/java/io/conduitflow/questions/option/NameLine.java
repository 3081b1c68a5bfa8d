package io.conduitflow.questions.option;

import io.conduitflow.core.resource.Resources;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** A line of a list of names: {@code subject | kind | names, between commas}. */
record NameLine(String subject, String kind, List<String> names) {
    /** Reads a list that lies beside this class. */
    static List<NameLine> read(String file) {
        List<NameLine> lines = new ArrayList<>();
        for (String line : Resources.lines(NameLine.class.getResourceAsStream(file))) {
            List<String> cells = split(line, "|");
            if (cells.size() != 3) {
                throw new IllegalStateException(file + " needs “subject | kind | names”, not: " + line);
            }
            lines.add(new NameLine(cells.get(0), cells.get(1), split(cells.get(2), ",")));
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

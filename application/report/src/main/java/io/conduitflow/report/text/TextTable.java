package io.conduitflow.report.text;

import java.util.ArrayList;
import java.util.List;

/** Lines of text whose cells are aligned in columns. */
public final class TextTable {
    private static final String GAP = "  ";

    private final List<List<String>> rows = new ArrayList<>();
    private final String indent;
    private int firstRightAligned = Integer.MAX_VALUE;

    /** Creates an empty table whose lines start with some spaces. */
    public TextTable(int indent) {
        this.indent = " ".repeat(indent);
    }

    /** Aligns the columns from one on to the right, as numbers are, and returns this table. */
    public TextTable rightAlignedFrom(int column) {
        firstRightAligned = column;
        return this;
    }

    /** Adds a line, and returns this table. */
    public TextTable row(String... cells) {
        return row(List.of(cells));
    }

    /** Adds a line, and returns this table. */
    public TextTable row(List<String> cells) {
        rows.add(List.copyOf(cells));
        return this;
    }

    /** Returns the cells of each line. */
    public List<List<String>> rows() {
        return List.copyOf(rows);
    }

    /** Returns the lines, each with its line feed. */
    @Override
    public String toString() {
        List<Integer> widths = new ArrayList<>();
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                if (i == widths.size()) {
                    widths.add(0);
                }
                widths.set(i, Math.max(widths.get(i), width(row.get(i))));
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths.get(i) - width(row.get(i)));
                line.append(i >= firstRightAligned ? padding + row.get(i) : row.get(i) + padding)
                        .append(GAP);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    /** Returns the columns that a text takes on a terminal, where a combining mark such as the bar of R̄ takes none. */
    public static int width(String cell) {
        int width = 0;
        for (int i = 0; i < cell.length(); i++) {
            char character = cell.charAt(i);
            boolean combines = Character.getType(character) == Character.NON_SPACING_MARK;
            width += combines || Character.isLowSurrogate(character) ? 0 : 1;
        }
        return width;
    }
}

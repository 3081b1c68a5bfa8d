package io.conduitflow.testsupport;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads CSV without the product's reader. */
public final class Csv {
    private Csv() {}

    /** Returns the cells by header, and checks that headers are distinct and that each row is as wide as they are. */
    public static List<Map<String, String>> rows(String csv, char separator) {
        Matcher cell = Pattern.compile(
                        "\\G(?:\"((?:[^\"]++|\"\")*+)\"|([^\"\r\n" + separator + "]*))(" + separator + "|\r?\n)")
                .matcher(csv.replace("\uFEFF", ""));
        List<List<String>> lines = new ArrayList<>();
        List<String> line = new ArrayList<>();
        while (cell.find()) {
            line.add(cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\""));
            if (cell.group(3).endsWith("\n")) {
                lines.add(line);
                line = new ArrayList<>();
            }
        }
        List<Map<String, String>> rows = new ArrayList<>();
        for (List<String> cells : lines.subList(1, lines.size())) {
            assertEquals(lines.get(0).size(), cells.size(), cells::toString);
            Map<String, String> row = new LinkedHashMap<>();
            for (int i = 0; i < cells.size(); i++) {
                assertNull(row.put(lines.get(0).get(i), cells.get(i)), csv);
            }
            rows.add(row);
        }
        return rows;
    }

    public static List<String> column(List<Map<String, String>> rows, String header) {
        return rows.stream().map(row -> cell(row, header)).toList();
    }

    public static String cell(Map<String, String> row, String header) {
        return Objects.requireNonNull(row.get(header), () -> header + " is not in " + row);
    }

    public static double number(Map<String, String> row, String header) {
        return Double.parseDouble(cell(row, header));
    }
}

package io.conduitflow.cli.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import io.conduitflow.cli.JsonReader;
import io.conduitflow.cli.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs batch on a table given as standard input, and reads what it writes without the product's reader. */
final class Batches {
    private Batches() {}

    static Run run(String commandAndOptions, String table) {
        return run(commandAndOptions, table.getBytes(StandardCharsets.UTF_8));
    }

    static Run run(String commandAndOptions, byte[] table) {
        return Run.with(Path.of(""), Map.of(), table, Run.words("batch " + commandAndOptions + " -"));
    }

    static List<Object> jsonLines(Run run) {
        return run.out().lines().map(JsonReader::parse).toList();
    }

    static List<Map<String, String>> rows(Run run) {
        return rows(run.out(), ',');
    }

    /** Returns the cells by header, and checks that headers are distinct and that each row is as wide as they are. */
    static List<Map<String, String>> rows(String csv, char separator) {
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

    static List<String> column(List<Map<String, String>> rows, String header) {
        return rows.stream().map(row -> cell(row, header)).toList();
    }

    static String cell(Map<String, String> row, String header) {
        return Objects.requireNonNull(row.get(header), () -> header + " is not in " + row);
    }

    static double number(Map<String, String> row, String header) {
        return Double.parseDouble(cell(row, header));
    }

    /** Returns one of the sample files that the tables module keeps and describes. */
    static byte[] sample(String name) {
        try {
            return Files.readAllBytes(Path.of("../application/tables/src/test/resources/io/conduitflow/tables", name));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

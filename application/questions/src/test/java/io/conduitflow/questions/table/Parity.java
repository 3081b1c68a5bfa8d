package io.conduitflow.questions.table;

import static io.conduitflow.questions.FrontEnd.ask;
import static io.conduitflow.questions.Transcript.Ending.REFUSED;

import io.conduitflow.questions.FrontEnd;
import io.conduitflow.questions.Transcript;
import io.conduitflow.testsupport.JsonReader;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** One question, asked as a single command and as a table of one row, and the ways in which the answers differ. */
final class Parity {
    /** A table shows only this much of the size that a catalogue selects, with its dimensions. */
    private static final Pattern KEPT_OF_SELECTED = Pattern.compile("selected_(name|diameter|width|height|gradient"
            + "|head_loss|depth|fill|velocity|shear_stress|froude|friction_loss|minor_head_loss)");

    private final String single;
    private final String batch;
    private final Map<String, String> cells = new LinkedHashMap<>();
    private final String units;
    private final Transcript json;
    private final Object document;
    private final Set<String> differences = new TreeSet<>();

    /** Gives the table either the shape alone as a column, or all that can be a column but the shape. */
    Parity(String question, Map<String, String> options, boolean asColumns, boolean usUnits) {
        StringBuilder all = new StringBuilder(question);
        StringBuilder defaults = new StringBuilder(question);
        options.forEach((name, value) -> {
            String typed = " --" + name + (value.equals("yes") ? "" : " \"" + value + '"');
            all.append(typed);
            if (name.equals("shape") != asColumns && !name.equals("sweep")) {
                cells.put(name.replace('-', '_'), value);
            } else {
                defaults.append(typed);
            }
        });
        if (cells.isEmpty()) {
            cells.put("shape", options.get("shape"));
        }
        single = all.toString();
        batch = defaults.toString();
        units = usUnits ? " --units us" : "";
        json = ask(single + " --format json");
        document = JsonReader.parse(json.out());
    }

    boolean isAnswered() {
        return JsonReader.at(document, "solutions.0") != null;
    }

    /** Returns each difference in words that are the same for every case that has it. */
    Set<String> differences() {
        if (json.ending() == REFUSED) {
            // A table may ignore a default that a single command refuses, so there is nothing to compare.
            return Set.of();
        }
        compareJson();
        if (isAnswered() && JsonReader.at(document, "solutions.0.points") != null && !single.contains("--sweep")) {
            compareSummary();
        } else if (isAnswered()) {
            compareCsv();
        }
        return differences;
    }

    @Override
    public String toString() {
        return "batch " + batch + units + " - on " + cells;
    }

    private Transcript runBatch(String more) {
        Transcript answer = FrontEnd.batch(
                batch + more,
                String.join(",", cells.keySet()) + "\n\"" + String.join("\",\"", cells.values()) + "\"\n");
        if (answer.ending() != json.ending()) {
            differences.add("ends as " + answer.ending() + " for " + json.ending() + ": " + answer.remarks());
        }
        return answer;
    }

    private void compareJson() {
        List<Object> lines = runBatch(" --format jsonl").jsonLines();
        if (lines.size() != 1) {
            differences.add("writes " + lines.size() + " lines of JSON");
            return;
        }
        Map<?, ?> expected = (Map<?, ?>) document;
        Map<?, ?> found = (Map<?, ?>) lines.get(0);
        Set<Object> keys = new HashSet<>(found.keySet());
        keys.removeAll(Set.of("row", "input"));
        keys.addAll(expected.keySet());
        for (Object key : keys) {
            if (!Objects.equals(expected.get(key), found.get(key))) {
                differences.add("differs in JSON's " + key);
            }
        }
    }

    /** A profile's own CSV is its points, so its one line in a table is compared with its JSON. */
    private void compareSummary() {
        List<Map<String, String>> lines = runBatch("").rows();
        if (lines.size() != 1) {
            differences.add("writes " + lines.size() + " lines of CSV for one profile");
            return;
        }
        Map<String, String> found = new HashMap<>();
        results(lines.get(0)).forEach((header, cell) -> found.put(header.split(" ", 2)[0], cell));
        for (String name : List.of("upstream_depth", "downstream_depth", "normal_depth", "jump_station", "classes")) {
            Object expected = JsonReader.at(document, "solutions.0." + name);
            String cell = found.get(name);
            boolean agrees = expected instanceof Double number && cell != null && !cell.isEmpty()
                    ? Math.abs(Double.parseDouble(cell) / number - 1) < 1e-9
                    : Objects.requireNonNullElse(expected, "").equals(cell);
            if (!agrees) {
                differences.add("differs in the summary's " + name);
            }
        }
    }

    private void compareCsv() {
        List<Map<String, String>> expected =
                ask(single + units + " --format csv").rows();
        Transcript answer = runBatch(units);
        List<Map<String, String>> found = answer.out().isEmpty() ? List.of() : answer.rows();
        if (expected.size() != found.size()) {
            differences.add("writes " + found.size() + " lines of CSV for " + expected.size());
            return;
        }
        for (int line = 0; line < expected.size(); line++) {
            compareLine(line, expected.get(line), results(found.get(line)));
        }
    }

    /** Returns the cells that the table adds, under the headers that they have where no input has taken them. */
    private Map<String, String> results(Map<String, String> line) {
        Map<String, String> results = new HashMap<>();
        line.forEach((header, cell) -> {
            if (!cells.containsKey(header) && !header.equals("status") && !header.equals("message")) {
                String usual = header.replace("_result", "");
                results.put(cells.containsKey(usual) ? usual : header, cell);
            }
        });
        return results;
    }

    private void compareLine(int line, Map<String, String> expected, Map<String, String> found) {
        expected.forEach((header, cell) -> {
            String name = header.split(" ", 2)[0];
            if (!found.containsKey(header) && !mayBeLeftOut(name, line)) {
                differences.add("lacks " + name);
            } else if (!cell.equals(found.getOrDefault(header, cell))) {
                differences.add("differs in " + name);
            }
        });
        found.forEach((header, cell) -> {
            if (!cell.isEmpty() && !expected.containsKey(header)) {
                differences.add("adds " + header);
            }
        });
    }

    private boolean mayBeLeftOut(String name, int line) {
        if (name.startsWith("selected_")) {
            return !KEPT_OF_SELECTED.matcher(name).matches();
        }
        // Where each row names its own errors, their terms are not known when the header is written.
        if (name.startsWith("uncertainty_from_") && cells.containsKey("uncertainty")) {
            return true;
        }
        return name.equals("shape") || (cells.containsKey(name) && repeatsItsInput(name, line));
    }

    /** A result that shares an input's name need not repeat it: a scaled width does not. */
    private boolean repeatsItsInput(String name, int line) {
        Object dimension = JsonReader.at(document, "solutions." + line + ".dimensions." + name);
        Object result = dimension == null ? JsonReader.at(document, "solutions." + line + "." + name) : dimension;
        return result instanceof Double number
                ? Math.abs(number / Double.parseDouble(cells.get(name)) - 1) < 1e-12
                : result == null || result.equals(cells.get(name));
    }
}

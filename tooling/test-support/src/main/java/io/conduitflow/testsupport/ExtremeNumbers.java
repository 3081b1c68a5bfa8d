package io.conduitflow.testsupport;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sound questions and readings, and the extreme numbers to try in each of their places. */
public final class ExtremeNumbers {
    private static final String FLUID = " --viscosity 1e-6 --gravity 9.81";
    private static final List<String> COMMANDS = List.of(
            "size circular --flow 0.4 --gradient 0.009 --fill 0.7 --roughness 0.001" + FLUID,
            "size trapezoidal --bottom-width 1.6 --side-slope 1 --for height --flow 0.4 --gradient 0.001 --manning-n 0.013",
            "size rectangular --width 2 --height 1 --depth 0.5 --keep-proportions --flow 0.4 --gradient 0.009 --chezy-c 60",
            "size ovoid --flow 0.4 --gradient 0.009 --roughness 0.001 --method rough-model --explain",
            "flow circular --diameter 1 --depth 0.5 --head-loss 2 --length 200 --roughness 0.001 --temperature 15",
            "flow ovoid --width 1 --upstream-level 3 --downstream-level 1 --length 200 --manning-n 0.013 --dynamic-viscosity 0.001 --density 900",
            "gradient circular --diameter 1 --flow 1 --length 100 --roughness 0.001 --explain" + FLUID,
            "depth circular --diameter 1 --flow 1 --gradient 0.009 --roughness 0.001" + FLUID,
            "depth trapezoidal-channel --bottom-width 3 --side-slope 1.5 --flow 12 --gradient 0.002 --manning-n 0.02 --explain",
            "roughness circular --diameter 0.3 --flow 0.15 --gradient 0.015" + FLUID,
            "capacity circular --diameter 1 --gradient 0.009 --roughness 0.001 --explain" + FLUID,
            "section circular --diameter 1 --depth 0.4 --flow 0.5 --gravity 9.81 --explain",
            "section triangular-channel --side-slope 2 --flow 0.5",
            "size circular --flow 0.4 --length 200 --upstream-level 10 --downstream-level 5 --upstream-pressure 1e5 --minor-loss 6.5 --roughness 0.001 --explain",
            "size circular --flow 0.4 --gradient 0.009 --roughness 0.001 --catalogue dn --min-velocity 0.5 --max-velocity 3 --min-shear 1",
            "friction --reynolds 1e5 --relative-roughness 0.001 --explain",
            "compare circular --flow 0.4 --gradient 0.009 --roughness 0.001" + FLUID,
            "gauging --depth 1.2 --upper-velocity 1.1 --lower-velocity 0.85 --explain");
    public static final List<String> NEVER_VALID =
            List.of("NaN", "Infinity", "-Infinity", "1e300", "-1e300", "1e-300", "1e999", "1e-999");
    public static final List<String> SOMETIMES_VALID = List.of("0", "-0", "-1", "1e-30", "1e30", "1e-12", "1e12");
    public static final List<String> HEADERS =
            List.of("diameter", "fill", "flow", "head_loss", "length", "viscosity", "gravity");
    private static final List<String> READING = List.of("0.3", "0.8", "0.15", "1.9", "100", "1e-6", "9.81");

    private ExtremeNumbers() {}

    /** Returns the words of each command with the place of each of its numbers, as a test's arguments. */
    public static Stream<Object[]> numbers() {
        return COMMANDS.stream()
                .map(command -> new Typed(command).words())
                .flatMap(words -> places(words).mapToObj(place -> new Object[] {words, place}));
    }

    public static IntStream places(List<String> words) {
        return IntStream.range(1, words.size())
                .filter(i -> Character.isDigit(words.get(i).charAt(0)));
    }

    public static String with(List<String> words, int place, String value) {
        List<String> changed = new ArrayList<>(words);
        changed.set(place, value);
        return String.join(" ", changed);
    }

    public static void assertFinite(String input, Printed run) {
        for (String word : List.of("NaN", "Infinity", "internal error")) {
            assertFalse(run.said().contains(word), () -> input + ": " + run.said());
        }
    }

    public static IntStream cellsOfAReading() {
        return IntStream.range(0, HEADERS.size());
    }

    /** Returns a table in which the cell to try stands on line 3, under a sound reading. */
    public static String readings(int column, String value) {
        List<String> cells = new ArrayList<>(READING);
        cells.set(column, value);
        return String.join(",", HEADERS) + "\n" + String.join(",", READING) + "\n" + String.join(",", cells) + "\n";
    }
}

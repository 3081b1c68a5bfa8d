package io.conduitflow.questions;

import static io.conduitflow.questions.FrontEnd.ask;
import static io.conduitflow.questions.Transcript.Ending.ANSWERED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.solvers.Methods;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads notes from the top, as a student does: each symbol is defined before its use, and has one value. */
class NoteSymbolsTest {
    private static final Plugins PLUGINS = Plugins.installed();
    private static final String NAME = "\\p{L}(?:[\\p{L}\\p{M}₀-₉_′″*]|-(?=\\p{L}))*";
    private static final Pattern SYMBOL = Pattern.compile(NAME);
    private static final Pattern RATIO = Pattern.compile(NAME + "/" + NAME);
    private static final Pattern LOCAL = Pattern.compile("(?:where|and|with) (" + NAME + ") =");
    private static final Set<String> NOT_SYMBOLS =
            Set.of("π", "log", "ln", "exp", "sin", "cos", "acos", "asin", "where", "and", "or", "if", "with");
    private static final Map<String, String> WALLS = Map.of(
            "roughness", "1mm", "manning-n", "0.013", "chezy-c", "60", "bazin-m", "0.16", "hazen-williams-c", "120");
    private static final String PIPE = "circular --roughness 0.1mm --length 900 ";

    static Stream<String> shapes() {
        return PLUGINS.shapes().stream().map(Shape::id);
    }

    static Stream<String> laws() {
        return PLUGINS.laws().stream().map(FrictionLaw::id);
    }

    /** A profile and a jump are explained in sentences, which their own tests read. */
    private static boolean hasSteps(String question) {
        return FrontEnd.takes(question, "explain") && !FrontEnd.takes(question, "energy-coefficient");
    }

    static Stream<String> examples() {
        return FrontEnd.questions().stream()
                .filter(NoteSymbolsTest::hasSteps)
                .flatMap(question -> FrontEnd.examplesOf(question).stream());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyQuestion(String line) {
        assertTrue(follow(line), line);
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void everyShapeUnderEveryQuestionAndMethod(String id) {
        int followed = 0;
        for (String question : FrontEnd.questions()) {
            String line = hasSteps(question) ? FrontEnd.exampleOf(question, id) : null;
            for (String each : line == null ? List.<String>of() : variants(line, question)) {
                followed += follow(each) ? 1 : 0;
            }
        }
        String flow = Objects.requireNonNull(FrontEnd.exampleOf("flow", id));
        String scaled = flow.replaceFirst("flow", "compare") + " --flow 3 --keep-proportions";
        followed += follow(scaled) ? 1 : 0;
        followed += follow(scaled.replace(" --fill 70%", "")) ? 1 : 0;
        assertTrue(followed >= 6, followed + " notes");
    }

    /** The question {@code compare} applies every method that finds a size. */
    private static List<String> variants(String line, String question) {
        List<String> lines = new ArrayList<>(List.of(line));
        if (line.contains(" --fill 70%")) {
            lines.add(line.replace(" --fill 70%", ""));
        }
        if (FrontEnd.takes(question, "method") && !FrontEnd.takes(question, "keep-proportions")) {
            Methods.of(PLUGINS).ids().stream().skip(1).forEach(method -> lines.add(line + " --method " + method));
        }
        return lines;
    }

    @ParameterizedTest
    @MethodSource("laws")
    void everyLaw(String id) {
        String parameter = PLUGINS.law(id).parameters().get(0).name();
        String channel = " trapezoidal --top-width 2 --side-slope 0.5 --fill 0.7 --law " + id;
        String wall = " --" + parameter + " " + WALLS.get(parameter);

        assertTrue(follow("flow" + channel + wall + " --bottom-width 1 --gradient 0.2%"));
        assertTrue(follow("gradient" + channel + wall + " --bottom-width 1 --flow 1"));
        assertTrue(follow("size" + channel + wall + " --flow 0.5 --gradient 0.2%"));
        assertTrue(follow("roughness" + channel + " --bottom-width 1 --flow 1 --gradient 0.2%"));
        follow("friction --reynolds 1e6 --relative-roughness 0.002 --law " + id);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "flow " + PIPE + "--diameter 0.3 --upstream-level 85 --downstream-level 70 --method iteration",
                "flow " + PIPE + "--diameter 0.3 --head-loss 4 --density 719 --dynamic-viscosity 3e-4",
                "flow " + PIPE + "--diameter 0.3 --gradient 1% --minor-loss 4",
                "size " + PIPE + "--flow 0.1 --upstream-pressure 2bar --temperature 10 --minor-loss 4",
                "compare " + PIPE + "--flow 0.1 --head-loss 5",
                "capacity " + PIPE + "--diameter 1 --upstream-level 85 --downstream-level 84",
                "compare circular --flow 0.1 --gradient 1% --roughness 0",
                "compare circular --flow 4e-5 --gradient 0.001 --roughness 0",
                "compare trapezoidal --top-width 1.6 --side-slope 1 --flow 0.399 --gradient 0.001 --roughness 0.1mm",
                "compare trapezoidal --bottom-width 1.6 --side-slope -1 --flow 0.399 --gradient 0.001 --roughness 0",
                "compare ovoid --for height --fill 0.4 --flow 1 --gradient 0.001 --roughness 1mm",
                "depth circular --diameter 1 --flow 2.5 --gradient 0.9% --roughness 0.75mm",
                "size circular --flow 0.1 --velocity 1.5 --roughness 1mm",
                "size ovoid --velocity 1.5 --gradient 0.2% --fill 0.6 --manning-n 0.013",
                "depth ovoid --width 1 --velocity 1 --gradient 0.2% --roughness 1mm",
                "gradient circular --diameter 0.3 --velocity 1.5 --roughness 1mm",
                "section trapezoidal-channel --bottom-width 2 --side-slope 1 --flow 3"
            })
    void everyWayOfGivingTheData(String line) {
        assertTrue(follow(line), line);
    }

    /** Returns false if the command has no answer, and so no note. */
    private static boolean follow(String line) {
        Transcript json = ask(line + " --explain --format json");
        if (json.ending() != ANSWERED) {
            return false;
        }
        List<String> data = dataSymbols(ask(line + " --explain").out());
        assertEquals(Set.copyOf(data).size(), data.size(), () -> line + " repeats a symbol of " + data);
        for (Map<?, ?> solution : objects(json.json("solutions"))) {
            List<Map<?, ?>> steps = objects(solution.get("steps"));
            objects(solution.get("checks")).forEach(check -> steps.addAll(objects(check.get("steps"))));
            follow(line, data, steps);
        }
        return true;
    }

    private static void follow(String line, List<String> data, List<Map<?, ?>> steps) {
        Set<String> defined = new HashSet<>();
        data.forEach(symbol -> defined.addAll(symbol.contains("/") ? List.of() : List.of(symbol)));
        Set<Object> iterated = steps.stream()
                .filter(step -> step.containsKey("round"))
                .map(step -> step.get("symbol"))
                .collect(Collectors.toSet());
        Map<String, Double> values = new HashMap<>();
        for (Map<?, ?> step : steps) {
            String symbol = (String) step.get("symbol");
            String formula = (String) step.get("formula");
            double value = (Double) step.get("value");
            String where = line + "\n" + symbol + " = " + formula + ": ";
            boolean recalls = formula.equals(symbol) && symbol.equals("Re");
            assertFalse(data.contains(symbol) && !recalls, where + "it is also among the data");
            Double earlier = values.put(symbol, value);
            if (earlier != null && !iterated.contains(symbol)) {
                assertEquals(earlier, value, 1e-9 * Math.abs(value), where + "it has two values");
            }
            defined.add(symbol);
            for (String ratio : Stream.concat(data.stream(), values.keySet().stream())
                    .filter(known -> RATIO.matcher(known).matches() && !known.equals(symbol))
                    .toList()) {
                formula = formula.replace(ratio, "1");
            }
            Set<String> local = new HashSet<>(symbols((String) step.get("label")));
            LOCAL.matcher(formula).results().forEach(found -> local.add(found.group(1)));
            for (String used : symbols(formula.replace(symbol.equals("Λ/ε") ? symbol : "\0", "1"))) {
                assertTrue(
                        NOT_SYMBOLS.contains(used) || defined.contains(used) || local.contains(used),
                        where + used + " is not defined");
            }
        }
    }

    private static List<String> symbols(String text) {
        return SYMBOL.matcher(text).results().map(MatchResult::group).toList();
    }

    /** A line of data has a name, perhaps a symbol, and a value, in columns. */
    private static List<String> dataSymbols(String note) {
        return note.lines()
                .dropWhile(line -> !line.equals("Data"))
                .takeWhile(line -> !line.isEmpty())
                .map(line -> line.strip().split(" {2,}", -1))
                .filter(cells -> cells.length == 3)
                .map(cells -> cells[1])
                .toList();
    }

    private static List<Map<?, ?>> objects(Object array) {
        List<Map<?, ?>> objects = new ArrayList<>();
        ((List<?>) array).forEach(each -> objects.add((Map<?, ?>) each));
        return objects;
    }
}

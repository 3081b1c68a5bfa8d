package io.conduitflow.verification.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Limit;
import io.conduitflow.core.Warning;
import io.conduitflow.verification.support.Checkout;
import io.conduitflow.verification.support.Folders;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The code of a warning or an error is declared once, used through its constant, and explained in the manual. */
class CodesTest {
    private static final Pattern ROW_OF_THE_INDEX = Pattern.compile("(?m)^\\| `([^`]+)` \\|");

    private static final String LITERAL = "\"[^\"\\n]*\"";
    private static final String CODE_OF_SOMETHING = "[\\w.()]*\\bcode\\(\\)";
    private static final Pattern LITERAL_CODE = Pattern.compile(String.join(
            "|",
            "(?:new Warning|new Failure|Limit\\.of|Faults\\.of|\\.warn)\\(\\s*" + LITERAL,
            "new Refusal\\(\\s*\\w+,\\s*" + LITERAL,
            "\\bcode\\(\\)\\s*\\.(?:equals|startsWith|endsWith)\\(\\s*" + LITERAL,
            LITERAL + "\\)?\\s*\\.(?:equals|contains)\\(\\s*" + CODE_OF_SOMETHING,
            "switch \\((?:code|" + CODE_OF_SOMETHING + ")\\) \\{[^}]*?case " + LITERAL));

    @Test
    void theManualListsExactlyTheDeclaredCodes() throws ReflectiveOperationException {
        String index = Folders.read(Checkout.ROOT.resolve("docs/codes.md"));
        assertEquals(List.of(), disagreements(codesOf(shippedHolders()), index));
    }

    @Test
    void noCodeIsDeclaredTwice() throws ReflectiveOperationException {
        assertEquals(List.of(), repeated(codesOf(shippedHolders())));
    }

    @Test
    void noCodeIsWrittenAsALiteral() {
        List<String> found = new ArrayList<>();
        for (Path source : mainSources()) {
            literalCodes(Folders.read(source)).forEach(literal -> found.add(source.getFileName() + ": " + literal));
        }
        assertEquals(List.of(), found, "Declare each in its module's class of codes");
    }

    @Test
    void theChecksSeeTheShippedCode() throws ReflectiveOperationException {
        assertTrue(mainSources().stream().anyMatch(source -> source.endsWith("Solver.java")));
        assertTrue(codesOf(shippedHolders()).containsAll(List.of("outside-range", "over-capacity", "behind-bank")));
    }

    @Test
    void aPlantedCodeDisagreesWithTheIndex() throws ReflectiveOperationException {
        String index = "| `over-capacity` | error |\n| `gone` | warning |\n| `over-capacity` | error |\n";
        assertEquals(
                List.of("not in the manual: planted", "not declared: gone", "listed twice: over-capacity"),
                disagreements(codesOf(List.of(PlantedCodes.class)), index));
    }

    @Test
    void aPlantedTwinIsFound() throws ReflectiveOperationException {
        List<Class<?>> holders = new ArrayList<>(shippedHolders());
        holders.add(PlantedCodes.class);
        assertTrue(repeated(codesOf(holders)).contains("over-capacity"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "new Warning(\"planted\", message)",
                "new Warning(\n        \"planted\",\n        message)",
                "Limit.of(\"planted\", message)",
                "Faults.of(\"planted\", name, reason)",
                "remarks.warn(\"planted\", message)",
                "new Failure(\"planted\", parameter, message)",
                "new Refusal(404, \"planted\", message)",
                "warning.code().equals(\"planted\")",
                "\"planted\".equals(outcome.limit().code())",
                "List.of(OTHER, \"planted\").contains(fault.code())",
                "switch (limit.code()) { case OTHER -> 1; case \"planted\" -> 2; }"
            })
    void aPlantedLiteralIsFound(String source) {
        assertEquals(1, literalCodes(source).size());
        assertEquals(List.of(), literalCodes(source.replace("\"planted\"", "PlantedCodes.PLANTED")));
    }

    static final class PlantedCodes {
        public static final String PLANTED = "planted";
        public static final String TWIN = "over-capacity";

        private PlantedCodes() {}
    }

    private static List<String> disagreements(List<String> declared, String index) {
        List<String> listed = ROW_OF_THE_INDEX
                .matcher(index)
                .results()
                .map(row -> row.group(1))
                .toList();
        List<String> found = new ArrayList<>();
        declared.stream()
                .filter(code -> !listed.contains(code))
                .forEach(code -> found.add("not in the manual: " + code));
        listed.stream().filter(code -> !declared.contains(code)).forEach(code -> found.add("not declared: " + code));
        repeated(listed).forEach(code -> found.add("listed twice: " + code));
        return found;
    }

    private static List<String> repeated(List<String> codes) {
        return codes.stream()
                .filter(code -> Collections.frequency(codes, code) > 1)
                .distinct()
                .toList();
    }

    private static List<String> literalCodes(String source) {
        return LITERAL_CODE
                .matcher(source)
                .results()
                .map(MatchResult::group)
                .map(text -> text.replaceAll("\\s+", " "))
                .toList();
    }

    private static List<String> codesOf(List<Class<?>> holders) throws IllegalAccessException {
        List<String> codes = new ArrayList<>();
        for (Class<?> holder : holders) {
            for (Field field : holder.getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers()) && field.getType() == String.class) {
                    // A class of codes that no other package uses is not public.
                    field.setAccessible(true);
                    codes.add((String) field.get(null));
                }
            }
        }
        return codes;
    }

    /** Returns the classes that may declare codes: Warning, Limit, and each whose name ends in Codes. */
    private static List<Class<?>> shippedHolders() throws ClassNotFoundException {
        List<Class<?>> holders = new ArrayList<>(List.of(Warning.class, Limit.class));
        for (String module : Checkout.shippedModules()) {
            Path classes = Checkout.classesOf(module);
            for (Path file : filesIn(classes, "Codes.class").toList()) {
                String path = classes.relativize(file).toString();
                holders.add(Class.forName(path.replace(".class", "").replaceAll("[/\\\\]", ".")));
            }
        }
        return holders;
    }

    private static List<Path> mainSources() {
        return Checkout.shippedModules().stream()
                .flatMap(module -> filesIn(Checkout.ROOT.resolve(module).resolve("src/main/java"), ".java"))
                .toList();
    }

    private static Stream<Path> filesIn(Path folder, String ending) {
        return Folders.list(folder).stream()
                .flatMap(entry -> Files.isDirectory(entry) ? filesIn(entry, ending) : Stream.of(entry))
                .filter(file -> file.toString().endsWith(ending));
    }
}

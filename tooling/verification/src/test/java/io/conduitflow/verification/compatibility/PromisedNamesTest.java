package io.conduitflow.verification.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.verification.plugins.Said;
import io.conduitflow.verification.support.Checkout;
import io.conduitflow.verification.support.Folders;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every name that a script may rely on is listed, and still works. {@code added.txt} explains the lists. */
class PromisedNamesTest {
    private static final String SIZE = " $ size circular --flow 0.4 --gradient 1% --roughness 1mm";

    private static Desk desk;

    @BeforeAll
    static void setUp(@TempDir Path folder) throws IOException {
        desk = new Desk(folder);
    }

    static Stream<Promise> promises() {
        return Stream.concat(Release.all().stream().map(Release::names), Stream.of(Promise.ADDED))
                .flatMap(file -> Promise.in(file).stream());
    }

    @ParameterizedTest
    @MethodSource("io.conduitflow.verification.compatibility.Release#all")
    void theReleasedNamesNeverChange(Release release) throws NoSuchAlgorithmException {
        String names = Promise.in(release.names()).stream()
                .map(promise -> promise.kind() + " " + String.join(", ", promise.names()))
                .collect(Collectors.joining("\n"));
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(names.getBytes(StandardCharsets.UTF_8));
        assertEquals(
                release.checksumOfNames(),
                HexFormat.of().formatHex(digest),
                "Restore the names of " + release.version() + ".txt, and add to added.txt");
    }

    @ParameterizedTest
    @MethodSource("promises")
    void itIsKept(Promise promise) throws IOException {
        List<String> missing = new ArrayList<>(promise.names());
        if (promise.command().isEmpty()) {
            assertTrue(Set.of("warning", "error").contains(promise.kind()), "Give a command for " + promise);
            missing.removeAll(literalsInSource());
            assertEquals(List.of(), missing, "No source file has this promised code");
        } else {
            Said said = desk.run(promise.command());
            missing.removeAll(shown(promise, said));
            assertTrue(missing.isEmpty(), () -> "Lost " + missing + " from " + promise + "\n" + said);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "command resize $ resize circular",
                "option --fil" + SIZE + " --fil 1",
                "option --fill" + SIZE,
                "law manning" + SIZE + " --format json",
                "key solutions.diameter" + SIZE + " --format json",
                "column diameter (ft)" + SIZE + " --format csv",
                "warning unit-slip" + SIZE + " --format json",
                "error over-capacity" + SIZE + " --format json",
                "exit 1" + SIZE,
                "error never-written"
            })
    void aBrokenPromiseIsSeen(String line) {
        assertThrows(AssertionError.class, () -> itIsKept(Promise.parse(line)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shape", "law", "method", "material", "catalogue"})
    void everyIdIsListed(String kind) {
        assertListed(kind, installed().valuesAt(kind + "s.id"));
    }

    @Test
    void everyCommandIsListed() {
        assertListed("command", commands());
    }

    @Test
    void everyOptionIsListed() {
        Set<String> options = matches(" (--[a-z][a-z0-9-]*)", desk.run("--help").answer());
        for (String command : commands()) {
            options.addAll(matches(
                    "(?m)^ +(--[a-z][a-z0-9-]*)", desk.run(command + " --help").answer()));
        }
        for (String path : List.of("shapes.parameters.name", "laws.parameters.name")) {
            installed().valuesAt(path).forEach(name -> options.add("--" + name.replace('_', '-')));
        }
        assertTrue(options.containsAll(List.of("--sweep", "--pass-through", "--bazin-m")), "The help was misread");
        assertListed("option", options);
    }

    private static Collection<String> shown(Promise promise, Said said) {
        JsonLeaves json = JsonLeaves.of(said.out());
        return switch (promise.kind()) {
            case "command", "option", "material", "catalogue" ->
                said.status() == 0 ? Desk.words(promise.command()) : List.of();
            case "unit" -> said.status() == 0 ? matches(" [0-9.]+([^ 0-9.]\\S*)", promise.command()) : List.of();
            case "shape", "law", "method" -> json.valuesAt("solutions." + promise.kind());
            case "key" -> json.paths();
            case "value" -> json.values();
            case "column" -> List.of(said.out().lines().findFirst().orElse("").split(",", -1));
            case "warning" -> json.valuesAt("warnings.code");
            case "error" -> json.valuesAt("error.code");
            case "exit" -> List.of(String.valueOf(said.status()));
            default -> throw new AssertionError("added.txt explains no such kind: " + promise);
        };
    }

    private static JsonLeaves installed() {
        return JsonLeaves.of(desk.run("list --format json").answer());
    }

    private static Set<String> commands() {
        String section = desk.run("--help").answer().replaceFirst("(?s).*?\nCommands:\n(.*?)\n\n.*", "$1");
        Set<String> commands = matches("(?m)^  ([a-z][a-z-]*)", section);
        assertTrue(commands.containsAll(List.of("size", "check-plugin")), "The help was misread");
        return commands;
    }

    private static void assertListed(String kind, Set<String> found) {
        assertTrue(!found.isEmpty(), "The command shows no " + kind);
        Set<String> unlisted = new TreeSet<>(found);
        promises()
                .filter(promise -> promise.kind().equals(kind))
                .forEach(promise -> promise.names().forEach(unlisted::remove));
        assertTrue(
                unlisted.isEmpty(),
                () -> "A name is promised for good. Add to " + Checkout.ROOT.relativize(Promise.ADDED) + ":\n"
                        + unlisted.stream()
                                .map(name -> kind + " " + name + " $ A COMMAND THAT USES IT\n")
                                .collect(Collectors.joining()));
    }

    private static Set<String> literalsInSource() throws IOException {
        Set<String> literals = new TreeSet<>();
        for (String module : Checkout.shippedModules()) {
            try (Stream<Path> files = Files.walk(Checkout.ROOT.resolve(module).resolve("src/main/java"))) {
                files.filter(Files::isRegularFile)
                        .forEach(file -> literals.addAll(matches("\"([a-z-]+)\"", Folders.read(file))));
            }
        }
        return literals;
    }

    private static Set<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}

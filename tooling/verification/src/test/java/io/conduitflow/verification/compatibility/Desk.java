package io.conduitflow.verification.compatibility;

import static io.conduitflow.verification.plugins.Workshop.law;
import static io.conduitflow.verification.plugins.Workshop.method;
import static io.conduitflow.verification.plugins.Workshop.shape;

import io.conduitflow.cli.Main;
import io.conduitflow.verification.plugins.Said;
import io.conduitflow.verification.plugins.Workshop;
import io.conduitflow.verification.support.Folders;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder with the tables and jars that the promises' commands name, in which they are run. */
final class Desk {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");
    private static final int CLASS_VERSION_BYTE = 7;

    private final Path folder;
    private final Map<String, Said> runs = new HashMap<>();

    Desk(Path folder) throws IOException {
        this.folder = folder;
        try (Stream<Path> files = Files.list(Promise.FOLDER.resolve("files"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        buildJars(new Workshop(folder));
        Folders.write(folder.resolve("corrupt.jar"), "no jar");
    }

    private static void buildJars(Workshop shop) throws IOException {
        Map<String, byte[]> sound = shop.plain("x", shape("X", "sound", ""));
        shop.jar("shape.jar", sound);
        shop.jar("law.jar", shop.plain("x", law("X", "sound", "sound-p", "0.02 * p / (1 + p)")));
        shop.jar("duplicate.jar", shop.plain("x", shape("X", "circular", "")));
        shop.jar("malformed.jar", shop.plain("x", shape("X", "My Shape", "")));
        shop.jar("name-clash.jar", shop.plain("x", law("X", "x", "flow", "p")));
        shop.jar("failed.jar", shop.plain("x", shape("X", "x", "int n = Integer.parseInt(\"two\");")));
        shop.jar("throws.jar", shop.plain("x", shape("X", "x", "Section round(double d) { throw new Error(); }")));
        shop.jar(
                "greedy.jar",
                shop.plain("x", shape("X", "x", "Section round(double d) { throw new OutOfMemoryError(); }")));
        String metreHigh = "Section round(double d) { return Wall.fromInvert().lineTo(d, 0).lineTo(d, 1).closed(); }";
        shop.jar("metre-high.jar", shop.plain("x", shape("X", "x", metreHigh)));
        String bounded = law("X", "x", "p", "p").replace("Range.positive()", "Range.between(0.01, 0.02)");
        shop.jar("bounded.jar", shop.plain("x", bounded));
        shop.jar(
                "guess.jar",
                shop.plain(
                        "x",
                        method("guess", "circular")
                                .replace(
                                        "throw new IllegalStateException();",
                                        "return Outcome.of(new Worksheet().finish(0.5));")));
        Path library = shop.jar("empty.jar", shop.plain("lib", "public class Scale {}"));
        shop.jar("missing-dependency.jar", shop.plain("x", shape("X", "x", "Object o = new lib.Scale();"), library));
        sound.computeIfPresent("x/X.class", (name, code) -> {
            code[CLASS_VERSION_BYTE] = Byte.MAX_VALUE;
            return code;
        });
        shop.jar("too-new.jar", sound);
    }

    static List<String> words(String command) {
        return WORD.matcher(command)
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toList();
    }

    Said run(String command) {
        return runs.computeIfAbsent(command, this::runOnce);
    }

    private Said runOnce(String command) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        if (command.startsWith("serve ")) {
            // The server runs until it is interrupted.
            Thread.currentThread().interrupt();
        }
        int status = Main.run(words(command), InputStream.nullInputStream(), out, err, Map.of(), folder);
        Thread.interrupted();
        return new Said(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }
}

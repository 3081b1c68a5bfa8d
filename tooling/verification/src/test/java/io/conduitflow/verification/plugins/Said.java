package io.conduitflow.verification.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.cli.Main;
import io.conduitflow.verification.support.Checkout;
import io.conduitflow.verification.support.Shell;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one run of the command printed. Its words are parted by single spaces. */
public record Said(int status, String out, String err) {
    /** Runs it in this process, where core is on the class path. */
    public static Said by(Path folder, Map<String, String> environment, String line) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status =
                Main.run(List.of(line.split(" ", -1)), InputStream.nullInputStream(), out, err, environment, folder);
        return new Said(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    public static Said by(Path folder, String line) {
        return by(folder, Map.of(), line);
    }

    /** Runs it in a new process on the module path, with any more modules installed. */
    public static Said onModulePath(Path folder, String line, Path... more) throws IOException, InterruptedException {
        String path = Stream.concat(
                        Checkout.shippedModules().stream()
                                .filter(module -> !module.endsWith("-vector"))
                                .map(Checkout::classesOf),
                        Stream.of(more))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        Shell.Result result = new Shell(folder)
                .run(
                        "java -XX:TieredStopAtLevel=1 -p \"$1\" -m io.conduitflow.cli/io.conduitflow.cli.Main " + line,
                        path);
        return new Said(result.status(), result.out(), result.err());
    }

    /** Returns standard output, after asserting that the command answered. */
    public String answer() {
        assertEquals(0, status, this::toString);
        return out;
    }

    /** Returns the first number under a key of the JSON answer. */
    public double number(String key) {
        return Pattern.compile("\"" + key + "\": ([-+.\\deE]+)")
                .matcher(answer())
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(key + " is not in " + out));
    }

    static void assertHolds(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "no \"" + part + "\" in:\n" + text);
        }
    }
}

package io.conduitflow.verification.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** Compiles source text in this process. */
public final class Javac {
    private static final Pattern TYPE_NAME = Pattern.compile("(?m)^[a-z ]*?\\b(?:class|record|interface|enum) (\\w+)");
    private static final Pattern PACKAGE_NAME = Pattern.compile("(?m)^package ([\\w.]+);");

    private Javac() {}

    /** Returns the full name of the first type declared at the start of a line, if there is one. */
    public static Optional<String> typeIn(String source) {
        String prefix = firstGroup(PACKAGE_NAME, source).map(name -> name + ".").orElse("");
        return firstGroup(TYPE_NAME, source).map(name -> prefix + name);
    }

    /** Compiles into a folder, or fails with the compiler's messages. */
    public static void compile(Path folder, List<String> options, List<String> sources) {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.toString()));
        arguments.addAll(options);
        for (String source : sources) {
            Path file = folder.resolve(typeIn(source).orElseThrow().replace('.', '/') + ".java");
            arguments.add(Folders.write(file, source).toString());
        }
        StringWriter messages = new StringWriter();
        PrintWriter writer = new PrintWriter(messages, true);
        int status =
                ToolProvider.findFirst("javac").orElseThrow().run(writer, writer, arguments.toArray(String[]::new));
        assertEquals(0, status, messages::toString);
    }

    private static Optional<String> firstGroup(Pattern pattern, String source) {
        return pattern.matcher(source).results().findFirst().map(match -> match.group(1));
    }
}

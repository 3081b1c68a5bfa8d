package io.conduitflow.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A breach is worded only when a plugin commits it, so a mistyped key would otherwise wait for a user. */
class WordingTest {
    private static final Path SOURCES = Path.of("src/main/java/io/conduitflow/testkit");
    private static final Path BREACHES = Path.of("src/main/resources/io/conduitflow/testkit/breaches.properties");

    @Test
    void exactlyTheThrownBreachesAreWordedInBothLanguages() throws IOException {
        Set<String> thrown = new TreeSet<>();
        try (DirectoryStream<Path> sources = Files.newDirectoryStream(SOURCES, "*.java")) {
            for (Path source : sources) {
                thrown.addAll(keys(source, "new Breach\\(\\s*\"([^\"]*)\""));
            }
        }
        assertEquals(thrown, keys(BREACHES, "(?m)^([\\w-]+) = "));
        assertEquals(thrown, keys(BREACHES, "(?m)^([\\w-]+)\\.fr = "));
    }

    private static Set<String> keys(Path file, String pattern) throws IOException {
        Set<String> keys = new TreeSet<>();
        Pattern.compile(pattern).matcher(Files.readString(file)).results().forEach(key -> keys.add(key.group(1)));
        return keys;
    }
}

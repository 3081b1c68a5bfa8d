package io.conduitflow.testkit;

import io.conduitflow.core.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Properties;

/** The sentences of a file beside this class. Each has a key, and its French has that key and {@code .fr}. */
final class Wording {
    private final Properties sentences = new Properties();

    Wording(String file) {
        try (InputStream in = Objects.requireNonNull(Wording.class.getResourceAsStream(file), file)) {
            sentences.load(new InputStreamReader(in, StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Text of(String key) {
        return Text.of(sentences.getProperty(key), sentences.getProperty(key + ".fr"));
    }
}

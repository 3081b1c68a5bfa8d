package io.conduitflow.questions.result;

import io.conduitflow.core.Text;

/** A word that programs read by its id, and people by its label. */
public record Term(String id, Text label) {
    public static Term of(String word) {
        return new Term(word, Text.of(word));
    }
}

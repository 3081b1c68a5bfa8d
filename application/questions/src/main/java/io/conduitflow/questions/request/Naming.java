package io.conduitflow.questions.request;

import io.conduitflow.core.spelling.Spelling;

/** How a front end's messages name an option. */
public enum Naming {
    /** As on a command line: {@code --top-width}. */
    OPTIONS,
    /** As a column or a key: {@code top_width}. */
    KEYS;

    String of(String spelling) {
        return this == OPTIONS ? "--" + spelling : Spelling.key(spelling);
    }
}

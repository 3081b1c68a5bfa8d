package io.conduitflow.web.http;

import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.report.Style;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Map;

/** One request, read whole. */
public final class Call {
    private final String name;
    private final Map<String, String> texts;
    private final byte[] upload;

    Call(String name, Map<String, String> texts, byte[] upload) {
        this.name = name;
        this.texts = texts;
        this.upload = upload;
    }

    /** Returns what follows the route's path. */
    public String name() {
        return name;
    }

    /** Returns the texts in the order in which they came. */
    public Map<String, String> texts() {
        return texts;
    }

    public InputStream upload() {
        return new ByteArrayInputStream(upload);
    }

    /** Returns the language and units that are asked for. They are not checked yet, so that any refusal can use them. */
    public Style style() {
        Style language = asks(Options.LANG, "fr") ? Style.french() : Style.english();
        return asks(Options.UNITS, "us") ? language.inUsUnits() : language;
    }

    private boolean asks(Option option, String choice) {
        return Spelling.canonical(texts.getOrDefault(option.name(), "")).equals(choice);
    }
}

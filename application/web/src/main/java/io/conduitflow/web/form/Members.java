package io.conduitflow.web.form;

import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.questions.json.Json;
import io.conduitflow.report.Style;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Writes the kinds of member that the form's description is made of. */
record Members(Json json) {
    static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Writes a text with a capital. */
    void text(String name, Text text) {
        translations(name, style -> style.heading(text));
    }

    /** Writes a text as it is, since it may open with a symbol. */
    void phrase(String name, Text text) {
        translations(name, text::render);
    }

    private void translations(String name, Function<Style, String> wording) {
        json.key(name).object();
        for (Style style : List.of(Style.english(), Style.french())) {
            json.put(style.language(), wording.apply(style));
        }
        json.endObject();
    }

    void flag(String name, boolean truth) {
        json.key(name).value(truth);
    }

    void words(String name, List<String> words) {
        json.key(name).array();
        words.forEach(json::value);
        json.endArray();
    }

    /** Writes options' texts under their keys. */
    void values(String name, Map<String, String> texts) {
        json.key(name).object();
        texts.forEach((option, text) -> json.put(Spelling.key(option), text));
        json.endObject();
    }

    <T> void objects(String name, List<? extends T> items, Consumer<T> members) {
        json.key(name).array();
        for (T item : items) {
            json.object();
            members.accept(item);
            json.endObject();
        }
        json.endArray();
    }
}

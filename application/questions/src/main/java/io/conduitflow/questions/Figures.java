package io.conduitflow.questions;

import io.conduitflow.core.Measure;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Result;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * The values of one solution, under the names of the command's CSV columns: {@code diameter}, {@code velocity},
 * {@code selected_name}. What does not apply is absent. Immutable.
 */
public final class Figures {
    private final Result result;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Map<String, Field> lists = new LinkedHashMap<>();

    Figures(Result result, List<Field> declared) {
        this.result = result;
        for (Field field : declared) {
            if (result.has(field)) {
                (field.kind() == Field.Kind.PARTS ? lists : fields).put(field.column(), field);
            }
        }
    }

    /** Returns the keys that have a value, in the order in which the command writes them. */
    public List<String> keys() {
        return List.copyOf(fields.keySet());
    }

    /** Returns a number in SI, with its kind of quantity; empty if the key is absent or holds a word. */
    public Optional<Measure> measure(String key) {
        return field(key).filter(Field::isNumber).map(field -> field.quantity().of(result.number(field)));
    }

    /** Returns a word for programs, such as a regime's id or {@code true}; empty if the key is absent or holds a number. */
    public Optional<String> word(String key) {
        return field(key).filter(field -> !field.isNumber()).map(result::word);
    }

    /** Returns the items of a list, such as a profile's {@code points} or {@code jumps}; none if the key is absent. */
    public List<Figures> parts(String key) {
        Field list = lists.get(Spelling.key(key));
        return list == null
                ? List.of()
                : result.parts(list).stream()
                        .map(part -> new Figures(part, list.members()))
                        .toList();
    }

    private Optional<Field> field(String key) {
        return Optional.ofNullable(fields.get(Spelling.key(key)));
    }

    /** Returns every key with its value. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        fields.keySet()
                .forEach(key -> text.add(key + "="
                        + measure(key)
                                .map(Measure::toString)
                                .or(() -> word(key))
                                .orElseThrow()));
        return text.toString();
    }
}

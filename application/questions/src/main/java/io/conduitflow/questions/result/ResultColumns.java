package io.conduitflow.questions.result;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.questions.option.Options;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Picks the fields that a table has as columns. */
public final class ResultColumns {
    private ResultColumns() {}

    /** Returns the fields that a table has unasked. */
    public static List<Field> usual(List<Field> declared) {
        List<Field> usual = new ArrayList<>();
        for (Field field : declared) {
            if (!field.isOnRequest() && field.kind() != Field.Kind.PARTS) {
                usual.add(field);
            }
        }
        return usual;
    }

    /** Returns the fields of a list such as {@code diameter,velocity}, in its order, or refuses a name. */
    public static List<Field> named(List<Field> declared, String names) {
        Map<String, Field> known = new LinkedHashMap<>();
        for (Field field : declared) {
            if (field.kind() != Field.Kind.PARTS) {
                known.putIfAbsent(field.column(), field);
            }
        }
        List<Field> chosen = new ArrayList<>();
        for (String typed : names.split("[,;]", -1)) {
            String column = column(typed);
            Field field = known.get(column.equals(Options.SLOPE) ? Options.GRADIENT.name() : column);
            if (field == null && !column.isEmpty()) {
                throw unknown(typed.strip(), List.copyOf(known.keySet()));
            }
            if (field != null && !chosen.contains(field)) {
                chosen.add(field);
            }
        }
        if (chosen.isEmpty()) {
            throw unknown(names, List.copyOf(known.keySet()));
        }
        return chosen;
    }

    /** A name may be typed as an option, a column or a path in JSON is: {@code selected.shear-stress}. */
    private static String column(String typed) {
        return Spelling.key(Spelling.canonical(typed.strip().replace('.', '_').replace(' ', '_')));
    }

    private static InvalidInputException unknown(String typed, List<String> known) {
        Text message = Text.of(
                "--results names {0}, which is no result of this question with these data",
                "--results désigne {0}, qui n’est pas un résultat de cette question avec ces données");
        return Spelling.unknown(Options.RESULTS.toString(), message, typed, known);
    }
}

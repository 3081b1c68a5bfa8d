package io.conduitflow.core;

import java.util.List;

/** Matches the spellings of a parameter's name: {@code top-width}, {@code top_width} and {@code topWidth}. */
final class Names {
    private Names() {}

    static int indexIn(String owner, List<Parameter> declared, String name) {
        for (int i = 0; i < declared.size(); i++) {
            if (declared.get(i).name().equals(name)) {
                return i;
            }
        }
        for (int i = 0; i < declared.size(); i++) {
            if (letters(declared.get(i).name()).equalsIgnoreCase(letters(name))) {
                return i;
            }
        }
        Text message = declared.isEmpty()
                ? Text.of("{0} has no {1}, nor any other parameter", "{0} n’a ni {1} ni aucun autre paramètre")
                : Text.of("{0} has no {1}; it takes {2}", "{0} n’a pas de {1} ; ses paramètres sont {2}");
        throw new InvalidInputException(name, message.with(owner, name, declared));
    }

    private static String letters(String name) {
        return name.replace("-", "").replace("_", "");
    }
}

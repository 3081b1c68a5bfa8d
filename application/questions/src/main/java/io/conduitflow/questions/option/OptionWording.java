package io.conduitflow.questions.option;

import io.conduitflow.core.Text;
import io.conduitflow.core.resource.Resources;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The captions and the help of {@code option-wording.txt}, which a command that only answers never reads. */
final class OptionWording {
    private static final Map<String, Text> TEXTS = new HashMap<>();

    static {
        for (String line : Resources.lines(OptionWording.class.getResourceAsStream("option-wording.txt"))) {
            String[] cells = line.split(" \\| ", -1);
            TEXTS.put(cells[0] + " " + cells[1], Text.of(cells[2], cells[3]));
        }
    }

    private OptionWording() {}

    static Text caption(String option) {
        return TEXTS.getOrDefault(option + " caption", Text.of(option));
    }

    static Text help(String option) {
        return Objects.requireNonNull(TEXTS.get(option + " help"), option);
    }
}

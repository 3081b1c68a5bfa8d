package io.conduitflow.questions.form;

import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Question;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads the first of a question's examples back into the texts of its options. */
public final class WorkedExample {
    private WorkedExample() {}

    /** Returns the texts by the names of options, the shape's among them. A file that the example names is left out. */
    public static Map<String, String> of(Question question) {
        String[] parts = question.examples().get(0).split(" --", -1);
        String[] operands = parts[0].split(" ", -1);
        Map<String, String> texts = new LinkedHashMap<>();
        if (operands.length > 1 && question.takesShapeAsWord()) {
            texts.put(Options.SHAPE.name(), operands[1]);
        }
        for (int i = 1; i < parts.length; i++) {
            String[] words = parts[i].split(" ", 2);
            String name = words[0].equals(Options.SLOPE) ? Options.GRADIENT.name() : words[0];
            texts.put(name, words.length == 1 ? "yes" : words[1].replace("\"", ""));
        }
        texts.remove(Options.UNITS.name());
        texts.remove(Options.BY.name());
        return texts;
    }
}

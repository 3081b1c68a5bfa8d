package io.conduitflow.tables;

import java.util.ArrayList;
import java.util.List;

/** Turns any names into those that a spreadsheet accepts for the sheets of one workbook. */
final class SheetNames {
    private static final int LONGEST = 31;

    /** An apostrophe is forbidden only at either end, where it would be taken for a formula's quote. */
    private static final String FORBIDDEN = "[\\[\\]:*?/\\\\\\p{Cntrl}]|^'|'\\z";

    private SheetNames() {}

    /** Cuts long names, writes {@code _} for each forbidden character, and numbers a name that comes again. */
    static List<String> legal(List<String> wanted) {
        UniqueNames taken = new UniqueNames();
        taken.take("History"); // Excel keeps this name for itself.
        List<String> names = new ArrayList<>();
        for (String each : wanted) {
            String name = fitted(each, "");
            for (int number = 2; !taken.take(name); number++) {
                name = fitted(each, "_" + number);
            }
            names.add(name);
        }
        return names;
    }

    private static String fitted(String name, String suffix) {
        int end = Math.min(name.length(), LONGEST - suffix.length());
        if (end > 0 && Character.isHighSurrogate(name.charAt(end - 1))) {
            end--;
        }
        String start = name.isBlank() ? "Sheet" : name.substring(0, end);
        return start.replaceAll(FORBIDDEN, "_") + suffix;
    }
}

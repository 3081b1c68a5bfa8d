package io.conduitflow.core.spelling;

import java.util.ArrayList;
import java.util.List;

/** A name with choices in braces: {@code {net/gross} mass {/value}} stands for four names. */
public final class NamePattern {
    private NamePattern() {}

    /** Returns every name that a pattern stands for, folded. */
    public static List<String> expand(String pattern) {
        List<String> names = List.of("");
        int at = 0;
        while (at < pattern.length()) {
            boolean choice = pattern.charAt(at) == '{';
            int end = pattern.indexOf(choice ? '}' : '{', at);
            end = end < 0 ? pattern.length() : end;
            String part = pattern.substring(choice ? at + 1 : at, end);
            List<String> longer = new ArrayList<>();
            for (String ending : choice ? part.split("/", -1) : new String[] {part}) {
                String folded = Folding.fold(ending);
                for (String name : names) {
                    longer.add(name.concat(folded));
                }
            }
            names = longer;
            at = choice ? end + 1 : end;
        }
        return names;
    }
}

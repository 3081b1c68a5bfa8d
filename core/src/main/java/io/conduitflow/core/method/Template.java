package io.conduitflow.core.method;

import io.conduitflow.core.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The two printed forms of a formula whose symbols are written in braces. */
record Template(Text formula, Text substitution) {
    /** A {@link Text} has the placeholders 0 to 9. */
    private static final int MOST_SYMBOLS = 10;

    private static final String POWERS = "^²³⁴⁵⁶⁷⁸⁹⁻";

    static Template of(String template, Map<String, Double> values) {
        StringBuilder formula = new StringBuilder();
        StringBuilder substitution = new StringBuilder();
        List<String> symbols = new ArrayList<>();
        List<Double> numbers = new ArrayList<>();
        int at = 0;
        for (int open = template.indexOf('{'); open >= 0; open = template.indexOf('{', at)) {
            int close = template.indexOf('}', open);
            String symbol = close < 0 ? "" : template.substring(open + 1, close);
            Double value = values.get(symbol);
            if (value == null) {
                throw new IllegalArgumentException("the symbol {" + symbol + "} has no value in " + template);
            }
            if (!symbols.contains(symbol)) {
                symbols.add(symbol);
                numbers.add(value);
            }
            boolean raised = close + 1 < template.length() && POWERS.indexOf(template.charAt(close + 1)) >= 0;
            formula.append(template, at, open).append(enclosed(symbol, raised && symbol.contains("/")));
            substitution
                    .append(template, at, open)
                    .append(enclosed("{" + symbols.indexOf(symbol) + "}", value < 0 || (raised && hasExponent(value))));
            at = close + 1;
        }
        if (symbols.size() > MOST_SYMBOLS) {
            throw new IllegalArgumentException("more than " + MOST_SYMBOLS + " symbols in " + template);
        }
        String rest = template.substring(at);
        return new Template(
                bilingual(formula + rest),
                bilingual((substitution + rest).replace("·", " × ")).with(numbers.toArray()));
    }

    /** Tells whether a reader's style may write a number as a power of ten, which cannot take another power bare. */
    private static boolean hasExponent(double value) {
        return value != 0 && (value < 1e-3 || value >= 1e5);
    }

    private static String enclosed(String term, boolean needed) {
        return needed ? "(" + term + ")" : term;
    }

    /** The only points in a formula are decimal points. */
    private static Text bilingual(String english) {
        return Text.of(english, english.replace('.', ','));
    }
}

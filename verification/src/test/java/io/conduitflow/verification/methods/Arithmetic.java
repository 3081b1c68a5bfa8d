package io.conduitflow.verification.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a step's numbers as a person with a calculator would. */
final class Arithmetic {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final Pattern NUMBER = Pattern.compile("-?[0-9.]+(E-?[0-9]+)?");
    private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
            Map.of("log", Math::log10, "ln", Math::log, "exp", Math::exp, "asin", Math::asin, "√", Math::sqrt);

    private final String text;
    private int at;

    private Arithmetic(String text) {
        this.text = text.replace(" ", "");
    }

    static double evaluate(String text) {
        Arithmetic reader = new Arithmetic(text);
        double value = reader.sum();
        assertEquals(reader.text.length(), reader.at, text);
        return value;
    }

    private double sum() {
        double value = take("−") ? -product() : product();
        while (true) {
            if (take("+")) {
                value += product();
            } else if (take("−")) {
                value -= product();
            } else {
                return value;
            }
        }
    }

    private double product() {
        double value = power();
        while (true) {
            if (take("×")) {
                value *= power();
            } else if (take("/")) {
                value /= power();
            } else {
                return value;
            }
        }
    }

    private double power() {
        double base = atom();
        if (take("^")) {
            return Math.pow(base, atom());
        }
        int exponent = at < text.length() ? SUPERSCRIPTS.indexOf(text.charAt(at)) : -1;
        if (exponent < 0) {
            return base;
        }
        at++;
        return Math.pow(base, exponent);
    }

    private double atom() {
        if (take("(")) {
            double value = sum();
            assertTrue(take(")"), text);
            return value;
        }
        if (take("π")) {
            return Math.PI;
        }
        for (Map.Entry<String, DoubleUnaryOperator> function : FUNCTIONS.entrySet()) {
            if (take(function.getKey())) {
                return function.getValue().applyAsDouble(atom());
            }
        }
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        assertTrue(number.lookingAt(), text);
        at = number.end();
        return Double.parseDouble(number.group());
    }

    private boolean take(String token) {
        boolean found = text.startsWith(token, at);
        at += found ? token.length() : 0;
        return found;
    }
}

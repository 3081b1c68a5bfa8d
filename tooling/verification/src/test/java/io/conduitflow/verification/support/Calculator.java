package io.conduitflow.verification.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out a printed line as a person with a calculator would. */
public final class Calculator {
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?([eE]-?\\d+)?");
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = Map.of(
            "log",
            Math::log10,
            "ln",
            Math::log,
            "exp",
            Math::exp,
            "acos",
            Math::acos,
            "asin",
            Math::asin,
            "sin",
            Math::sin,
            "cos",
            Math::cos,
            "√",
            Math::sqrt);

    private String rest;

    private Calculator(String line) {
        rest = line.replace(" ", "").replace('−', '-');
    }

    /** Returns the value of a line, or fails the test where it cannot be read. */
    public static double evaluate(String line) {
        Calculator calculator = new Calculator(line);
        double value = calculator.sum();
        if (!calculator.rest.isEmpty()) {
            throw new AssertionError("cannot read “" + calculator.rest + "” in " + line);
        }
        return value;
    }

    private double sum() {
        double value = product();
        // A minus stays, as the sign of the next term.
        while (take("+") || rest.startsWith("-")) {
            value += product();
        }
        return value;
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
        if (take("-")) {
            return -power();
        }
        double base = atom();
        if (take("^")) {
            return Math.pow(base, power());
        }
        int exponent = 0;
        while (!rest.isEmpty() && SUPERSCRIPTS.indexOf(rest.charAt(0)) >= 0) {
            exponent = 10 * exponent + SUPERSCRIPTS.indexOf(rest.charAt(0));
            rest = rest.substring(1);
        }
        return exponent == 0 ? base : Math.pow(base, exponent);
    }

    private double atom() {
        if (take("(")) {
            double value = sum();
            assertTrue(take(")"), () -> "no closing bracket before “" + rest + "”");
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
        Matcher number = NUMBER.matcher(rest);
        assertTrue(number.lookingAt(), () -> "no number at “" + rest + "”");
        rest = rest.substring(number.end());
        return Double.parseDouble(number.group());
    }

    private boolean take(String token) {
        boolean found = rest.startsWith(token);
        rest = found ? rest.substring(token.length()) : rest;
        return found;
    }
}

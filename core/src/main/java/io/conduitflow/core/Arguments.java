package io.conduitflow.core;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Checked values for the parameters that a shape or a law declares. */
public final class Arguments {
    private final List<Parameter> declared;

    /** In the order of the declarations; NaN where none was given. */
    private final double[] values;

    private Arguments(List<Parameter> declared, double[] values) {
        this.declared = declared;
        this.values = values;
    }

    /**
     * Checks values against their declarations. A name may be written {@code top-width}, {@code top_width} or
     * {@code topWidth}.
     *
     * @param owner the id of the shape or law, for messages
     * @param declared its parameters
     * @param required how many of them must be given: no more and no fewer
     * @param given the values by name
     * @throws InvalidInputException for an unknown name, a value out of range, or too few or too many values
     */
    public static Arguments of(String owner, List<Parameter> declared, int required, Map<String, Double> given) {
        double[] values = new double[declared.size()];
        Arrays.fill(values, Double.NaN);
        for (Map.Entry<String, Double> entry : given.entrySet()) {
            int index = indexIn(owner, declared, entry.getKey());
            Parameter parameter = declared.get(index);
            if (!Double.isNaN(values[index])) {
                throw new InvalidInputException(
                        parameter.name(),
                        Text.of("{0} is given twice", "{0} est donné deux fois").with(parameter));
            }
            values[index] = parameter.require(entry.getValue());
        }
        Arguments arguments = new Arguments(declared, values);
        if (given.size() != required) {
            throw arguments.wrongCount(owner, required);
        }
        return arguments;
    }

    private InvalidInputException wrongCount(String owner, int required) {
        List<Parameter> present = declared.stream().filter(this::has).toList();
        List<Parameter> absent = declared.stream().filter(each -> !has(each)).toList();
        if (present.size() > required) {
            Text message = Text.of(
                    "{0} takes only {1} of {2}, but was given {3}",
                    "{0} n’admet que {1} des valeurs {2}, or sont données : {3}");
            return new InvalidInputException(
                    present.get(required).name(), message.with(owner, required, declared, present));
        }
        Text message = required == declared.size()
                ? Text.of("{0} needs {2}", "pour {0}, il faut {2}")
                : present.isEmpty()
                        ? Text.of("{0} needs {1} of {2}", "pour {0}, il faut {1} des valeurs {2}")
                        : Text.of("{0} needs {1} more of {2}", "pour {0}, il manque encore {1} des valeurs {2}");
        return new InvalidInputException(absent.get(0).name(), message.with(owner, required - present.size(), absent));
    }

    /** Tells whether a parameter was given. */
    public boolean has(Parameter parameter) {
        return !Double.isNaN(find(parameter));
    }

    /**
     * Returns the value of a parameter.
     *
     * @throws IllegalStateException if it was not given
     */
    public double get(Parameter parameter) {
        double value = find(parameter);
        if (Double.isNaN(value)) {
            throw new IllegalStateException(parameter + " was not given; the values are " + this);
        }
        return value;
    }

    private double find(Parameter parameter) {
        for (int i = 0; i < values.length; i++) {
            if (declared.get(i).name().equals(parameter.name())) {
                return values[i];
            }
        }
        return Double.NaN;
    }

    /** Returns the given values by name, in the order of their declarations. */
    public Map<String, Double> asMap() {
        if (values.length == 1 && !Double.isNaN(values[0])) {
            return Map.of(declared.get(0).name(), values[0]);
        }
        Map<String, Double> map = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                map.put(declared.get(i).name(), values[i]);
            }
        }
        return Collections.unmodifiableMap(map);
    }

    /**
     * Finds a parameter by any spelling of its name.
     *
     * @param owner the id of the shape or law, for the message
     * @throws InvalidInputException if none has that name
     */
    public static Parameter named(String owner, List<Parameter> declared, String name) {
        return declared.get(indexIn(owner, declared, name));
    }

    /** Matches the spellings of a parameter's name: {@code top-width}, {@code top_width} and {@code topWidth}. */
    private static int indexIn(String owner, List<Parameter> declared, String name) {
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

    @Override
    public String toString() {
        return asMap().toString();
    }
}

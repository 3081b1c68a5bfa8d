package io.conduitflow.core;

/**
 * A named input: a dimension of a shape or a parameter of a law. This one declaration gives the option, the column,
 * the JSON key, the help and the range check.
 */
public final class Parameter {
    /** The least magnitude, other than zero, that any parameter takes. */
    public static final double LEAST_MAGNITUDE = 1e-30;

    /** The greatest magnitude that any parameter takes. */
    public static final double GREATEST_MAGNITUDE = 1e30;

    private final String name;
    private final Quantity quantity;
    private final Range range;
    private final Text help;
    private final Text label;

    private Parameter(String name, Quantity quantity, Range range, Text help, Text label) {
        this.name = name;
        this.quantity = quantity;
        this.range = range;
        this.help = help;
        this.label = label;
    }

    /**
     * Declares a parameter.
     *
     * @param name lower-case words joined by hyphens, such as {@code top-width}
     * @param quantity its kind
     * @param range the values that make sense at all
     * @param help a phrase that says what it measures
     */
    public static Parameter of(String name, Quantity quantity, Range range, Text help) {
        return new Parameter(name, quantity, range, help, Text.of(name.replace('-', ' ')));
    }

    /** Declares a length above zero. */
    public static Parameter length(String name, Text help) {
        return of(name, Quantity.LENGTH, Range.positive(), help);
    }

    /** Returns this parameter with a short name for printed results, in place of its name with spaces. */
    public Parameter labelled(Text shortName) {
        return new Parameter(name, quantity, range, help, shortName);
    }

    /** Returns this parameter with another range. */
    public Parameter within(Range allowed) {
        return new Parameter(name, quantity, allowed, help, label);
    }

    /** Returns the name, such as {@code top-width}. */
    public String name() {
        return name;
    }

    /** Returns the kind of quantity. */
    public Quantity quantity() {
        return quantity;
    }

    /** Returns the allowed values. */
    public Range range() {
        return range;
    }

    /** Returns the phrase that says what it measures. */
    public Text help() {
        return help;
    }

    /** Returns the short name for printed results. */
    public Text label() {
        return label;
    }

    /**
     * Returns a value after checking it. Beyond the declared range, every value other than zero must have a magnitude
     * from 10⁻³⁰ to 10³⁰, which keeps the powers in the formulas clear of overflow and underflow.
     *
     * @throws InvalidInputException if the value is not allowed
     */
    public double require(double value) {
        if (!accepts(value)) {
            throw refusal(value);
        }
        // Adding zero turns -0.0 into 0.0.
        return value + 0.0;
    }

    /** Tells whether {@link #require} would take a value. */
    public boolean accepts(double value) {
        return range.contains(value)
                && (value == 0 || (Math.abs(value) >= LEAST_MAGNITUDE && Math.abs(value) <= GREATEST_MAGNITUDE));
    }

    private InvalidInputException refusal(double value) {
        Text message = range.contains(value)
                ? Text.of(
                        "{0} is {1}, beyond the magnitudes that can be computed (1e-30 to 1e30 in SI units)",
                        "{0} vaut {1}, hors des ordres de grandeur calculables (de 1e-30 à 1e30 en unités SI)")
                : Text.of("{0} must be {2}, not {1}", "{0} doit valoir {2}, et non {1}");
        return new InvalidInputException(name, message.with(name, quantity.of(value), range.describe(quantity)));
    }

    @Override
    public String toString() {
        return name;
    }
}

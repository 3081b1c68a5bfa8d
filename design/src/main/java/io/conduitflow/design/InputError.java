package io.conduitflow.design;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Measure;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;

/** How far one input may be off, either way. */
public final class InputError {
    private final String input;
    private final Measure size;
    private final boolean relative;

    private InputError(String input, Measure size, boolean relative) {
        if (!(size.value() >= 0 && size.value() <= Parameter.GREATEST_MAGNITUDE)) {
            Text message = Text.of(
                    "the error on {0} must be from 0 to 1e30, not {1}",
                    "l’erreur sur {0} doit valoir de 0 à 1e30, et non {1}");
            throw new InvalidInputException("uncertainty", message.with(input, size));
        }
        this.input = input;
        this.size = size;
        this.relative = relative;
    }

    /** Returns an error that is a share of the input's value: 0.03 for 3 %. */
    public static InputError relative(String input, double share) {
        return new InputError(input, Quantity.RATIO.of(share), true);
    }

    /** Returns an error in the input's own unit, as a level, a temperature or a roughness of zero needs. */
    public static InputError absolute(String input, Measure amount) {
        return new InputError(input, amount, false);
    }

    /** Returns the name of the input. */
    public String input() {
        return input;
    }

    /** Returns the share or the amount. */
    public Measure size() {
        return size;
    }

    /** Tells whether the size is a share of the input's value. */
    public boolean isRelative() {
        return relative;
    }

    double amountAt(double value) {
        return relative ? size.value() * Math.abs(value) : size.value();
    }

    @Override
    public String toString() {
        return input + " ± " + size;
    }
}

package io.conduitflow.design;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Measure;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import org.jspecify.annotations.Nullable;

/** How far one input may be off, either way. */
public final class InputError {
    private final String input;
    private final Measure size;
    private final boolean relative;
    private final @Nullable Text label;

    private InputError(String input, Measure size, boolean relative, @Nullable Text label) {
        if (!(size.value() >= 0 && size.value() <= Parameter.GREATEST_MAGNITUDE)) {
            Text message = Text.of(
                    "the error on {0} must be from 0 to 1e30, not {1}",
                    "l’erreur sur « {0} » doit valoir de 0 à 1e30, et non {1}");
            throw new InvalidInputException("uncertainty", message.with(input, size));
        }
        this.input = input;
        this.size = size;
        this.relative = relative;
        this.label = label;
    }

    /** Returns an error that is a share of the input's value: 0.03 for 3 %. */
    public static InputError relative(String input, double share) {
        return new InputError(input, Quantity.RATIO.of(share), true, null);
    }

    /** Returns an error in the input's own unit, as a level, a temperature or a roughness of zero needs. */
    public static InputError absolute(String input, Measure amount) {
        return new InputError(input, amount, false, null);
    }

    /** Returns the name of the input. */
    public String input() {
        return input;
    }

    /** Returns this error with its input's name for people. The inputs of a problem have theirs already. */
    public InputError labelled(Text name) {
        return new InputError(input, size, relative, name);
    }

    /** Returns a phrase such as "flow ± 3 %". */
    public Text describe() {
        // A difference of temperatures must not be converted as a temperature is.
        Object amount =
                size.quantity() == Quantity.TEMPERATURE ? Text.of("{0} K").with(size.value()) : size;
        return Text.of("{0} ± {1}").with(label(), amount);
    }

    Text label() {
        return label == null ? Text.of(input) : label;
    }

    InputError labelledAtLeast(Text name) {
        return label == null ? labelled(name) : this;
    }

    boolean isZero() {
        return size.value() == 0;
    }

    double amountAt(double value) {
        return relative ? size.value() * Math.abs(value) : size.value();
    }

    @Override
    public String toString() {
        return describe().toString();
    }
}

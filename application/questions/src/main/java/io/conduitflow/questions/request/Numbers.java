package io.conduitflow.questions.request;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Option;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The numbers of a request, in SI, each with how it was written: with a unit or bare, and to what digit. Immutable. */
public final class Numbers {
    /** A diameter of "1" is not meant as anything from 0.5 to 1.5, so no value is taken to be rougher than this. */
    private static final double ROUGHEST_SHARE = 0.05;

    /** However coarse the values that imply a number, they do not excuse a greater share of difference. */
    private static final double WIDEST_SHARE = 0.2;

    /** Covers the float in which a rounding is kept, and values that were printed in full by another calculation. */
    private static final double NOISE = 1e-6;

    /**
     * For each option, the index of its number in the two arrays below. An option with no number has index 0, which
     * is never filled. Copies share this array until one of them gains a number.
     */
    private short[] slots;

    private double[] values;

    /** Each value's rounding, with the sign bit set if it has a unit: every row copies this, so it is one array. */
    private float[] written;

    /** How many more numbers were written in US units than lengths and flows in metric ones. */
    private int customaryLead;

    /** Why some cells are no numbers. Their values are NaN. */
    private Map<Option, Text> unreadable = Map.of();

    Numbers(int options) {
        this(new short[options], new double[1], new float[1]);
    }

    private Numbers(short[] slots, double[] values, float[] written) {
        this.slots = slots;
        this.values = values;
        this.written = written;
    }

    /** Returns a number unchecked. It means nothing unless the signature has that option. */
    public double get(Option option) {
        return values[slots[option.index()]];
    }

    /** Returns why an option's cell is no number; null if it is one. */
    public @Nullable Text whyUnreadable(Option option) {
        return unreadable.get(option);
    }

    public boolean hasUnit(Option option) {
        return Float.floatToRawIntBits(written[slots[option.index()]]) < 0;
    }

    /** Tells whether most of the units that were written are US ones, which a bare number may then be in too. */
    public boolean isMostlyCustomary() {
        return customaryLead > 0;
    }

    /** Returns half a unit of the last digit typed, in SI: 0.0005 for 0.013, and 0 for a computed number. */
    public double rounding(Option option) {
        return Math.abs(written[slots[option.index()]]);
    }

    /** Returns the rounding as a share of the value, for one from which another is worked out. */
    public double roundingShare(Option option) {
        return get(option) == 0 ? 0 : Math.min(ROUGHEST_SHARE, rounding(option) / Math.abs(get(option)));
    }

    /**
     * Tells whether a number agrees, to the digits typed, with the value that others imply.
     *
     * @param spread how far the rounding of those others can move the implied value
     */
    public boolean agrees(Option option, double implied, double spread) {
        double own = rounding(option);
        double allowed = Math.max(own, Math.min(own + spread, WIDEST_SHARE * Math.abs(implied)));
        return Math.abs(get(option) - implied) <= allowed + NOISE * Math.abs(get(option));
    }

    /** Returns these numbers with one that was computed, and so is neither rounded nor in a mistaken unit. */
    public Numbers with(Option option, double value) {
        return copy().set(option, value, true, 0);
    }

    /** Returns these numbers with room for some options, so that a table's rows need not each make it. */
    Numbers withRoomFor(Option... options) {
        Numbers roomy = copy();
        for (Option option : options) {
            if (slots[option.index()] == 0) {
                roomy.set(option, 0, false, 0);
            }
        }
        return roomy;
    }

    Numbers copy() {
        Numbers copy = new Numbers(slots, values.clone(), written.clone());
        copy.customaryLead = customaryLead;
        copy.unreadable = unreadable;
        return copy;
    }

    /** Returns these numbers with one more US unit counted, which belongs to none of them. */
    Numbers besideUsUnits() {
        Numbers copy = copy();
        copy.customaryLead++;
        return copy;
    }

    /** Counts the unit of a number that was just {@link #set} from text. */
    Numbers countUnit(Option option, boolean isCustomary) {
        if (isCustomary) {
            customaryLead++;
        } else if (hasUnit(option) && (option.quantity() == Quantity.LENGTH || option.quantity() == Quantity.FLOW)) {
            customaryLead--;
        }
        return this;
    }

    /** Fills in a fresh {@link #copy}, before anything outside this package sees it. */
    Numbers set(Option option, double value, boolean hasUnit, double rounding) {
        if (slots[option.index()] == 0) {
            slots = slots.clone();
            slots[option.index()] = (short) values.length;
            values = Arrays.copyOf(values, values.length + 1);
            written = Arrays.copyOf(written, values.length);
        }
        values[slots[option.index()]] = value;
        written[slots[option.index()]] = hasUnit ? -(float) rounding : (float) rounding;
        return this;
    }

    /** Does the same for a cell that is no number. */
    void setUnreadable(Option option, Text reason) {
        unreadable = new HashMap<>(unreadable);
        unreadable.put(option, reason);
        set(option, Double.NaN, true, 0);
    }
}

package io.conduitflow.design;

import static io.conduitflow.solvers.shared.SharedParameters.BARRELS;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;

/** Equal conduits side by side, which share a flow equally. State a problem for one of them. */
public final class Barrels {
    private final int count;

    private Barrels(int count) {
        this.count = count;
    }

    /**
     * Returns a number of barrels.
     *
     * @throws InvalidInputException unless it is a whole number, from 1 up
     */
    public static Barrels of(double count) {
        if (BARRELS.require(count) != (int) count) {
            Text message = Text.of(
                    "barrels must be a whole number, not {0}", "barrels doit être un nombre entier, et non {0}");
            throw new InvalidInputException(BARRELS.name(), message.with(count));
        }
        return new Barrels((int) count);
    }

    /** Returns how many there are. */
    public int count() {
        return count;
    }

    /** Returns the flow of one, from that of all. */
    public double share(double total) {
        return total / count;
    }

    /** Returns the flow of all, from that of one. */
    public double total(double share) {
        return share * count;
    }

    @Override
    public String toString() {
        return "Barrels[" + count + "]";
    }
}

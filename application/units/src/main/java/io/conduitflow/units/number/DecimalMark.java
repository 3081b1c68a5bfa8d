package io.conduitflow.units.number;

/** The character between a number's whole part and its fraction. */
public enum DecimalMark {
    /** As in 0.75. */
    POINT('.'),
    /** As in 0,75. */
    COMMA(',');

    private final byte symbol;

    DecimalMark(char symbol) {
        this.symbol = (byte) symbol;
    }

    /** Returns the character, in ASCII. */
    public byte symbol() {
        return symbol;
    }

    /** Returns the mark that is left for grouping thousands. */
    public DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }
}

package io.conduitflow.units.notation;

import io.conduitflow.units.number.DecimalMark;

/** What is known of the decimal mark, which decides numbers such as {@code 1,200} and {@code 1.200}. */
public enum MarkRule {
    /** Typed on the command line: a point is decimal, and {@code 1,200} is ambiguous. */
    TYPED,
    /** In a table that gives no hint: both are ambiguous. */
    UNKNOWN,
    /** In a comma-separated table that gives no other hint: as {@link #TYPED}. */
    POINT_PRESUMED,
    /** Other numbers have a decimal point. A number that can only have a decimal comma is still read. */
    POINT_SEEN,
    /** Other numbers have a decimal comma. A number that can only have a decimal point is still read. */
    COMMA_SEEN,
    /** The user said so, and a decimal comma is refused. */
    POINT_STATED,
    /** The user said so, and a decimal point is refused. */
    COMMA_STATED;

    /** Returns the rule where other numbers show a mark. */
    public static MarkRule seen(DecimalMark mark) {
        return mark == DecimalMark.POINT ? POINT_SEEN : COMMA_SEEN;
    }

    /** Returns the rule where the user has named the mark. */
    public static MarkRule stated(DecimalMark mark) {
        return mark == DecimalMark.POINT ? POINT_STATED : COMMA_STATED;
    }

    boolean takesAsDecimal(DecimalMark mark) {
        return mark == DecimalMark.POINT
                ? this == TYPED || this == POINT_PRESUMED || takesAsThousands(DecimalMark.COMMA)
                : takesAsThousands(DecimalMark.POINT);
    }

    boolean takesAsThousands(DecimalMark mark) {
        return this == seen(mark.other()) || forbids(mark);
    }

    boolean forbids(DecimalMark mark) {
        return this == stated(mark.other());
    }
}

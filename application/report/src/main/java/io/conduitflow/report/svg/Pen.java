package io.conduitflow.report.svg;

/**
 * A stroke. The colours stay apart for colour-blind readers, and dashes tell them apart on paper.
 *
 * @param colour as in CSS
 * @param width in pixels
 * @param dashes an SVG dash array; empty for a solid line
 */
public record Pen(String colour, double width, String dashes) {
    /** Text and walls. */
    public static final String INK = "#1c2733";

    /** Ticks and remarks. */
    public static final String GREY = "#55626f";

    /** Water and flow. */
    public static final String BLUE = "#0b63a8";

    /** What the reader should look at first. */
    public static final String ORANGE = "#c8500a";

    /** Velocity. */
    public static final String GREEN = "#0a7d5f";

    /** The paper. */
    public static final String WHITE = "#ffffff";

    /** Returns a solid stroke. */
    public static Pen of(String colour, double width) {
        return new Pen(colour, width, "");
    }

    /** Returns this stroke with dashes. */
    public Pen dashed(String pattern) {
        return new Pen(colour, width, pattern);
    }
}

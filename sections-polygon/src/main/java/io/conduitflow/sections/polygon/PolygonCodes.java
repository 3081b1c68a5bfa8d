package io.conduitflow.sections.polygon;

/** The codes of the warnings that only this module gives. {@code docs/codes.md} explains each. */
final class PolygonCodes {
    public static final String BEHIND_BANK = "behind-bank";
    public static final String UNCLEAR_CHANNEL = "unclear-channel";

    private PolygonCodes() {}
}

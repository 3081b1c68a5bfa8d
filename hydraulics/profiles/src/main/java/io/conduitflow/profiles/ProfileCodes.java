package io.conduitflow.profiles;

/** The codes of the warnings and limits that only this module gives. {@code docs/codes.md} explains each. */
final class ProfileCodes {
    public static final String NEVER_REACHED = "never-reached";
    public static final String NO_JUMP = "no-jump";
    public static final String NO_NORMAL_DEPTH = "no-normal-depth";
    public static final String NO_PROFILE = "no-profile";
    public static final String NOT_A_CONTROL = "not-a-control";
    public static final String OVER_BANKS = "over-banks";
    public static final String RAPIDLY_VARIED = "rapidly-varied";

    private ProfileCodes() {}
}

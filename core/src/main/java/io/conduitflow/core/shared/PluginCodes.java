package io.conduitflow.core.shared;

/** The codes of a plugin's faults. {@code docs/codes.md} explains each. */
public final class PluginCodes {
    public static final String CORRUPT = "plugin-corrupt";
    public static final String DUPLICATE = "plugin-duplicate";
    public static final String EMPTY = "plugin-empty";
    public static final String FAILED = "plugin-failed";
    public static final String MALFORMED = "plugin-malformed";
    public static final String MISSING_DEPENDENCY = "plugin-missing-dependency";
    public static final String NAME_CLASH = "plugin-name-clash";
    public static final String TOO_NEW = "plugin-too-new";

    private PluginCodes() {}
}

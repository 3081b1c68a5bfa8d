package io.conduitflow.cli.command;

/** The version of the command. */
public final class Version {
    private Version() {}

    /** Returns the version of the module or of its jar; {@code unpackaged} when it runs from loose classes. */
    public static String current() {
        Module module = Version.class.getModule();
        String version = module.isNamed()
                ? module.getDescriptor().rawVersion().orElse(null)
                : Version.class.getPackage().getImplementationVersion();
        return version == null ? "unpackaged" : version;
    }
}

package io.conduitflow.core.plugin;

import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.shared.PluginCodes;
import java.io.IOException;
import java.lang.module.FindException;
import java.lang.reflect.InvocationTargetException;
import java.util.ServiceConfigurationError;
import java.util.stream.Stream;

/** Words the reasons for which a jar or a provider is left out. */
final class Faults {
    /** A class file's major version is its Java release plus this. */
    private static final int CLASS_VERSION_OFFSET = 44;

    /** Causes can form a ring. */
    private static final int MOST_CAUSES = 16;

    private Faults() {}

    static Warning of(String code, Object plugin, Text reason) {
        return new Warning(
                code,
                Text.of("plugin not loaded: {0}: {1}", "extension non chargée : {0} : {1}")
                        .with(plugin, reason));
    }

    static Warning duplicate(Text plugin, String holder) {
        Text reason = Text.of(
                "its id is taken by {0}; remove one of them or give it another id",
                "son identifiant est pris par {0} ; retirez l’une des deux ou changez cet identifiant");
        return of(PluginCodes.DUPLICATE, plugin, reason.with(holder));
    }

    static Text provider(String className, Origin origin) {
        return Text.of("{0} in {1}", "{0} de {1}").with(className, origin.place());
    }

    /** Explains what was thrown while a plugin was read, linked or started. */
    static Warning thrown(Object plugin, Throwable thrown) {
        Throwable cause = unwrap(thrown);
        String message = String.valueOf(cause.getMessage());
        int release = releaseIn(cause, message);
        if (release > Runtime.version().feature()) {
            Text reason = Text.of(
                    "it was compiled for Java {0}, and this is Java {1}; use a newer Java, or compile it with"
                            + " --release 17",
                    "elle a été compilée pour Java {0}, or Conduit tourne sous Java {1} ; prenez un Java plus récent ou"
                            + " compilez-la avec --release 17");
            return of(
                    PluginCodes.TOO_NEW,
                    plugin,
                    reason.with(release, Runtime.version().feature()));
        }
        if (isMissingClass(cause) || cause instanceof FindException) {
            return of(PluginCodes.MISSING_DEPENDENCY, plugin, missing(cause));
        }
        if (cause instanceof IOException || cause instanceof ClassFormatError || cause instanceof VerifyError) {
            return corrupt(plugin, cause);
        }
        return of(PluginCodes.FAILED, plugin, failure(cause));
    }

    static Warning corrupt(Object plugin, Throwable cause) {
        Text reason = Text.of(
                "it is not a readable jar ({0}); build or copy it again",
                "ce n’est pas un jar lisible ({0}) ; reconstruisez-le ou copiez-le de nouveau");
        return of(PluginCodes.CORRUPT, plugin, reason.with(oneLine(String.valueOf(cause.getMessage()))));
    }

    /** Says what a plugin threw, and from which of its lines, since no stack trace will be shown. */
    static Text failure(Throwable thrown) {
        Throwable cause = unwrap(thrown);
        if (isMissingClass(cause)) {
            return missing(cause);
        }
        String what = cause.getClass().getSimpleName();
        what += cause.getMessage() == null ? "" : ": " + oneLine(cause.getMessage());
        for (StackTraceElement frame : cause.getStackTrace()) {
            if (isPluginCode(frame)) {
                what += " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
                break;
            }
        }
        return Text.of("it threw {0}", "elle a levé {0}").with(what);
    }

    private static boolean isPluginCode(StackTraceElement frame) {
        return frame.getFileName() != null
                && Stream.of("java.", "jdk.", "sun.", "io.conduitflow.core.")
                        .noneMatch(frame.getClassName()::startsWith);
    }

    private static boolean isMissingClass(Throwable cause) {
        return cause instanceof ClassNotFoundException
                || (cause instanceof NoClassDefFoundError && cause.getCause() instanceof ClassNotFoundException);
    }

    private static Text missing(Throwable cause) {
        String name = String.valueOf(cause.getMessage()).replace('/', '.');
        Text reason = cause instanceof FindException
                ? Text.of(
                        "it needs the module {0}; put that module's jar among the plugins",
                        "il lui manque le module {0} ; placez le jar de ce module parmi les extensions")
                : Text.of(
                        "it needs the class {0}; put that class's jar among the plugins",
                        "il lui manque la classe {0} ; placez le jar de cette classe parmi les extensions");
        // The resolver says "Module NAME not found, required by OTHER".
        return reason.with(name.replaceFirst("^Module (\\S+) not found.*", "$1"));
    }

    /** Returns the release that a refused class file or module descriptor asks for, or zero. */
    private static int releaseIn(Throwable cause, String message) {
        boolean refused = cause instanceof UnsupportedClassVersionError || message.startsWith("Unsupported major");
        String version = message.replaceFirst("(?s).*?version (\\d{2,5})\\.\\d.*", "$1");
        return refused && !version.equals(message) ? Integer.parseInt(version) - CLASS_VERSION_OFFSET : 0;
    }

    /** Peels off what reflection and the service loader wrap a failure in. */
    private static Throwable unwrap(Throwable thrown) {
        Throwable cause = thrown;
        for (int i = 0; i < MOST_CAUSES; i++) {
            Throwable inner = cause.getCause();
            boolean wraps = cause instanceof InvocationTargetException
                    || cause instanceof ExceptionInInitializerError
                    || cause instanceof ServiceConfigurationError
                    || cause instanceof FindException;
            if (!wraps || inner == null) {
                break;
            }
            cause = inner;
        }
        if (cause instanceof OutOfMemoryError exhausted) {
            // The plugin may only be the last to have asked for memory.
            throw exhausted;
        }
        return cause;
    }

    private static String oneLine(String message) {
        return message.strip().replaceAll("[\\s\\p{Cntrl}]+", " ");
    }
}

package io.conduitflow.testkit;

import io.conduitflow.core.Measure;
import io.conduitflow.core.Text;
import io.conduitflow.core.plugin.PluginException;
import java.util.Arrays;

/** Ends a check at the first case that breaks its rule. */
final class Breach extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final Wording BREACHES = new Wording("breaches.properties");

    private final transient Text text;

    /** Takes a key of {@code breaches.properties}, and the values of its sentence. */
    Breach(String key, Object... values) {
        super(key, null, false, false);
        this.text = BREACHES.of(key)
                .with(Arrays.stream(values).map(Breach::printable).toArray());
    }

    /** Turns NaN and the infinities into strings, which a caller's style might fail to format. */
    private static Object printable(Object value) {
        double number = value instanceof Measure measure ? measure.value() : value instanceof Double d ? d : 0;
        return Double.isFinite(number) ? value : Double.toString(number);
    }

    /** Words whatever ended a check. */
    static Text explain(Throwable thrown) {
        if (thrown instanceof Breach breach) {
            return breach.text;
        }
        if (thrown instanceof PluginException fault) {
            return fault.text();
        }
        String place = Arrays.stream(thrown.getStackTrace())
                .filter(frame -> !frame.getClassName().matches("(java|jdk|io\\.conduitflow\\.core)\\..*"))
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                .findFirst()
                .orElse("?");
        return Text.of(
                        "it threw {0} ({1}). Throw only InvalidInputException, and only on creation, for values that"
                                + " describe nothing; a law with no value returns NaN",
                        "elle a levé {0} ({1}). Ne levez que InvalidInputException, et seulement à la création, pour"
                                + " des valeurs qui ne décrivent rien ; une loi sans valeur renvoie NaN")
                .with(thrown.toString(), place);
    }
}

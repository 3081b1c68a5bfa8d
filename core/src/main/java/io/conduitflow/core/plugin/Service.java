package io.conduitflow.core.plugin;

import io.conduitflow.core.Plugin;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Method;

/** The kinds of plugin. */
enum Service {
    SHAPE(Shape.class, "shape", "la forme"),
    LAW(FrictionLaw.class, "law", "la loi"),
    METHOD(Method.class, "method", "la méthode");

    private final Class<? extends Plugin> type;
    private final String word;
    private final String french;

    Service(Class<? extends Plugin> type, String word, String french) {
        this.type = type;
        this.word = word;
        this.french = french;
    }

    Class<? extends Plugin> type() {
        return type;
    }

    /** Returns the name of the input that picks a plugin of this kind. */
    String word() {
        return word;
    }

    /** Returns the noun with its article. All three are feminine in French, which the messages rely on. */
    Text noun() {
        return Text.of("the " + word, french);
    }
}

package io.conduitflow.core.plugin;

import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Method;
import io.conduitflow.core.product.CatalogueProvider;
import io.conduitflow.core.product.MaterialProvider;
import io.conduitflow.core.shared.Since;

/** The kinds of plugin. */
enum Service {
    SHAPE(Shape.class, Since.SHAPE, "shape", "la forme"),
    LAW(FrictionLaw.class, Since.LAW, "law", "la loi"),
    METHOD(Method.class, Since.METHOD, "method", "la méthode"),
    CATALOGUE(CatalogueProvider.class, Since.CATALOGUE, "catalogue", "le catalogue"),
    MATERIAL(MaterialProvider.class, Since.MATERIAL, "material", "le matériau");

    private final Class<?> type;
    private final Since since;
    private final String word;
    private final String french;

    Service(Class<?> type, Since since, String word, String french) {
        this.type = type;
        this.since = since;
        this.word = word;
        this.french = french;
    }

    Since since() {
        return since;
    }

    Class<?> type() {
        return type;
    }

    /** Returns the name of the input that picks a plugin of this kind. */
    String word() {
        return word;
    }

    /** Returns how a fault names one plugin of this kind. */
    Text name(String id, Origin origin) {
        return Text.of("{0} {1} in {2}", "{0} {1} de {2}").with(noun(), id, origin.place());
    }

    /** Returns the noun with its article. Shape, law and method are feminine in French, which {@link UnknownId} relies on. */
    Text noun() {
        return Text.of("the " + word, french);
    }
}

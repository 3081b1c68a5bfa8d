package io.conduitflow.core.plugin;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Plugin;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Method;
import io.conduitflow.core.product.CatalogueProvider;
import io.conduitflow.core.product.MaterialProvider;
import io.conduitflow.core.shared.Since;
import io.conduitflow.core.spelling.Spelling;
import java.util.List;
import java.util.Objects;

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

    /** Refuses an id that is not installed, and suggests the nearest that is. */
    InvalidInputException unknown(String id, List<? extends Plugin> installed) {
        List<String> ids = installed.stream().map(Plugin::id).distinct().toList();
        String nearest = Spelling.nearest(id, ids);
        Text message;
        if (ids.isEmpty()) {
            message = Text.of(
                    "{0} \"{1}\" is not installed, nor is any other",
                    "{0} « {1} » n’est pas installée, ni aucune autre");
        } else if (nearest == null) {
            message = Text.of(
                    "{0} \"{1}\" is not installed. Installed: {2}",
                    "{0} « {1} » n’est pas installée. Sont installées : {2}");
        } else {
            message = Text.of(
                    "{0} \"{1}\" is not installed; did you mean {3}? Installed: {2}",
                    "{0} « {1} » n’est pas installée ; vouliez-vous dire {3} ? Sont installées : {2}");
        }
        return new InvalidInputException(
                word, Shading.hinted(message.with(noun(), id, ids, Objects.toString(nearest, ""))));
    }

    /** Returns the noun with its article. Shape, law and method are feminine in French, as {@link #unknown} assumes. */
    private Text noun() {
        return Text.of("the " + word, french);
    }
}

package io.conduitflow.core.plugin;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Plugin;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;

/** The shapes, laws and methods that can be used. Immutable and thread-safe. */
public final class Plugins {
    private final List<Shape> shapes = load(Shape.class);
    private final List<FrictionLaw> laws = load(FrictionLaw.class);
    private final List<Method> methods = load(Method.class);

    private Plugins() {}

    /** Finds the providers on the module path and the class path. */
    public static Plugins installed() {
        return new Plugins();
    }

    /** Returns the shapes in the order of their ids. */
    public List<Shape> shapes() {
        return shapes;
    }

    /** Returns the laws in the order of their ids. */
    public List<FrictionLaw> laws() {
        return laws;
    }

    /** Returns the methods, and the shapes' own formulas, in the order of their ids. */
    public List<Method> methods() {
        return methods;
    }

    /**
     * Returns the shape of an id.
     *
     * @throws InvalidInputException that says what is installed, if it is not
     */
    public Shape shape(String id) {
        return find("shape", shapes, id);
    }

    /**
     * Returns the law of an id.
     *
     * @throws InvalidInputException that says what is installed, if it is not
     */
    public FrictionLaw law(String id) {
        return find("law", laws, id);
    }

    private static <T extends Plugin> List<T> load(Class<T> service) {
        List<T> found = new ArrayList<>();
        for (T provider : ServiceLoader.load(service)) {
            found.add(provider);
        }
        found.sort(Comparator.comparing(Plugin::id));
        return List.copyOf(found);
    }

    private static <T extends Plugin> T find(String kind, List<T> installed, String id) {
        for (T plugin : installed) {
            if (plugin.id().equals(id)) {
                return plugin;
            }
        }
        List<String> ids = installed.stream().map(Plugin::id).toList();
        throw new InvalidInputException(
                kind,
                Text.of("no {0} is named {1}; installed: {2}", "{0} : {1} est inconnu ; installés : {2}")
                        .with(kind, id, ids));
    }
}

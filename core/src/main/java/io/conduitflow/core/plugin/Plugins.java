package io.conduitflow.core.plugin;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Plugin;
import io.conduitflow.core.Warning;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Method;
import io.conduitflow.core.product.Lining;
import io.conduitflow.core.product.SizeSeries;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The shapes, laws, methods, catalogues and materials that can be used. Immutable and thread-safe; load it once and keep it.
 *
 * <pre>{@code
 * Plugins plugins = Plugins.load(List.of(Path.of("plugins")));
 * plugins.faults().forEach(fault -> log(fault.message()));
 * Section tunnel = plugins.shape("horseshoe").create(Map.of("diameter", 2.0));
 * }</pre>
 *
 * <p>A plugin that cannot be loaded is left out and has one entry in {@link #faults}. The others are handed out behind
 * a guard, which turns a failure in use into a {@link PluginException} that names them. They are therefore instances
 * of the service interfaces, and not of their providers' classes.
 */
public final class Plugins {
    private final List<Shape> shapes;
    private final List<FrictionLaw> laws;
    private final List<Method> methods;
    private final ProductRegistry catalogues;
    private final ProductRegistry materials;
    private final List<Warning> faults;

    Plugins(
            List<Shape> shapes,
            List<FrictionLaw> laws,
            List<Method> methods,
            ProductRegistry catalogues,
            ProductRegistry materials,
            List<Warning> faults) {
        this.catalogues = catalogues;
        this.materials = materials;
        this.shapes = List.copyOf(shapes);
        this.laws = List.copyOf(laws);
        this.methods = List.copyOf(methods);
        this.faults = List.copyOf(faults);
    }

    /** Finds the providers on the module path and the class path. */
    public static Plugins installed() {
        return load(List.of());
    }

    /** Finds the installed providers and those of more jars, with no name reserved. */
    public static Plugins load(List<Path> locations) {
        return load(locations, Set.of());
    }

    /**
     * Finds the installed providers and those of more jars. Where two clash, the installed one or the earlier is kept.
     * What Conduit added after release 1.0.0 is the exception: it gives up its id to another's plugin with no fault, and
     * its parameters may share a name with that plugin's while meaning something else.
     *
     * <p>A modular jar gets a module layer of its own, and a plain jar with {@code META-INF/services} a class loader.
     * Either may depend on the other jars given here. No code is taken from anywhere else, even if a manifest names
     * it. The jars stay open while their plugins are reachable, and their code has all the rights of the application.
     *
     * @param locations jars, and folders whose jars are taken in the order of their names
     * @param reservedNames names that no dimension or parameter may have, such as a front end's own options
     * @throws InvalidInputException if a location does not exist or cannot be listed
     */
    public static Plugins load(List<Path> locations, Set<String> reservedNames) {
        Registry registry = new Registry(reservedNames);
        InstalledProviders.addTo(registry);
        if (!locations.isEmpty()) {
            JarProviders.addTo(registry, locations);
        }
        return registry.plugins();
    }

    /**
     * Loads jars as {@link #load(List, Set)} does, but leaves out what is installed.
     *
     * @throws InvalidInputException if a location does not exist or cannot be listed
     */
    public static Plugins loadOnly(List<Path> locations, Set<String> reservedNames) {
        Registry registry = new Registry(reservedNames);
        JarProviders.addTo(registry, locations);
        return registry.plugins();
    }

    /** Returns the shapes in the order of their ids. */
    public List<Shape> shapes() {
        return shapes;
    }

    /** Returns the laws in the order of their ids. */
    public List<FrictionLaw> laws() {
        return laws;
    }

    /** Returns the methods in the order of their ids, each followed by the shapes' own formulas that share its id. */
    public List<Method> methods() {
        return methods;
    }

    /** Returns the sizes of each catalogue: Conduit's own, and then the others as they were loaded. */
    public List<SizeSeries> catalogues() {
        return catalogues.products(SizeSeries.class);
    }

    /** Returns the published values of each material: Conduit's own, and then the others as they were loaded. */
    public List<Lining> materials() {
        return materials.products(Lining.class);
    }

    /**
     * Returns the general method and the shapes' own formulas that have an id: at least one.
     *
     * @throws InvalidInputException that says what is installed, if there is none
     */
    public List<Method> methods(String id) {
        return find(Service.METHOD, methods, id);
    }

    /**
     * Returns the shape of an id.
     *
     * @throws InvalidInputException that says what is installed, if it is not
     */
    public Shape shape(String id) {
        return find(Service.SHAPE, shapes, id).get(0);
    }

    /**
     * Returns the law of an id.
     *
     * @throws InvalidInputException that says what is installed, if it is not
     */
    public FrictionLaw law(String id) {
        return find(Service.LAW, laws, id).get(0);
    }

    /**
     * Returns one message for each jar or provider that was left out. The codes are {@code plugin-corrupt},
     * {@code plugin-empty}, {@code plugin-missing-dependency}, {@code plugin-too-new}, {@code plugin-failed},
     * {@code plugin-malformed}, {@code plugin-duplicate} and {@code plugin-name-clash}; more may be added.
     */
    public List<Warning> faults() {
        return faults;
    }

    /** Names where a plugin comes from: its module, the file of a plain jar, or its package on the class path. */
    public String moduleOf(Plugin plugin) {
        if (plugin instanceof Guard guard) {
            return guard.origin().module();
        }
        Origin origin = (plugin instanceof Lining ? materials : catalogues).originOf(plugin);
        return (origin == null ? Origin.of(plugin.getClass()) : origin).module();
    }

    private static <T extends Plugin> List<T> find(Service service, List<T> installed, String id) {
        List<T> found = new ArrayList<>();
        for (T plugin : installed) {
            if (plugin.id().equals(id)) {
                found.add(plugin);
            }
        }
        if (found.isEmpty()) {
            throw service.unknown(id, installed);
        }
        return List.copyOf(found);
    }
}

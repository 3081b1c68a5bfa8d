package io.conduitflow.core.plugin;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.shared.PluginCodes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Starts the providers in the jars that the user points at. Each jar is linked apart, so each fails alone. */
final class JarProviders {
    private JarProviders() {}

    static void addTo(Registry registry, List<Path> locations) {
        List<PluginJar> jars = new ArrayList<>();
        Set<Path> seen = new LinkedHashSet<>();
        for (Path location : locations) {
            for (Path file : jarsAt(location)) {
                try {
                    if (seen.add(file.toRealPath())) {
                        jars.add(PluginJar.read(file));
                    }
                } catch (IOException | RuntimeException thrown) {
                    Warning fault = Faults.thrown(file.toString(), thrown);
                    boolean understood =
                            List.of(PluginCodes.TOO_NEW, PluginCodes.CORRUPT).contains(fault.code());
                    registry.refuse(understood ? fault : Faults.corrupt(file.toString(), rootOf(thrown)));
                }
            }
        }
        // Beside a plugin, a jar that provides nothing is taken for one of its libraries.
        boolean allIdle = jars.size() == seen.size() && jars.stream().allMatch(PluginJar::isLibrary);
        for (PluginJar jar : jars) {
            if (allIdle) {
                registry.refuse(empty(jar));
            } else if (!jar.isLibrary()) {
                start(jar, jars, registry);
            }
        }
    }

    private static Throwable rootOf(Exception thrown) {
        return Objects.requireNonNullElse(thrown.getCause(), thrown);
    }

    private static Warning empty(PluginJar jar) {
        Text reason = Text.of(
                "it lists no shape, law, method, catalogue or material; name the provider's class in META-INF/services/{0} or"
                        + " META-INF/services/{1}",
                "elle ne déclare ni forme, ni loi, ni méthode, ni catalogue, ni matériau ; nommez la classe du fournisseur dans"
                        + " META-INF/services/{0} ou META-INF/services/{1}");
        return Faults.of(
                PluginCodes.EMPTY,
                jar.origin().place(),
                reason.with(Shape.class.getName(), FrictionLaw.class.getName()));
    }

    private static List<Path> jarsAt(Path location) {
        // The empty path is the working folder, which a stray separator in a list must not point at.
        if (location.toString().isEmpty() || !(Files.isRegularFile(location) || Files.isDirectory(location))) {
            Text message = Text.of(
                    "there is no jar or folder at \"{0}\"", "il n’y a ni jar ni dossier à l’emplacement « {0} »");
            throw new InvalidInputException("plugins", message.with(location.toString()));
        }
        if (!Files.isDirectory(location)) {
            return List.of(location);
        }
        try (Stream<Path> files = Files.list(location)) {
            return files.filter(JarProviders::holdsCode).sorted().toList();
        } catch (IOException | UncheckedIOException unreadable) {
            Text message = Text.of("the folder {0} cannot be read", "plugins : le dossier {0} ne peut pas être lu");
            throw new InvalidInputException("plugins", message.with(location.toString()));
        }
    }

    private static boolean holdsCode(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.endsWith(".jar")
                && !name.startsWith(".")
                && !name.endsWith("-sources.jar")
                && !name.endsWith("-javadoc.jar")
                && Files.isRegularFile(file);
    }

    private static void start(PluginJar jar, List<PluginJar> jars, Registry registry) {
        ClassLoader loader;
        try {
            loader = jar.isModular() ? JarLayer.define(jar, jars) : new JarClassLoader(jar, jars);
        } catch (RuntimeException | LinkageError thrown) {
            registry.refuse(Faults.thrown(jar.origin().place(), thrown));
            return;
        }
        for (Service service : Service.values()) {
            for (String className : jar.providers(service)) {
                start(service, className, loader, jar, registry);
            }
        }
    }

    private static void start(Service service, String className, ClassLoader loader, PluginJar jar, Registry registry) {
        Text name = Faults.provider(className, jar.origin());
        if (!jar.holds(className)) {
            Text reason = Text.of(
                    "the jar lists this class but does not hold it; check its package and spelling",
                    "le jar déclare cette classe mais ne la contient pas ; vérifiez son paquetage et son orthographe");
            registry.refuse(Faults.of(PluginCodes.MALFORMED, name, reason));
            return;
        }
        Object provider;
        try {
            provider = instantiate(Class.forName(className, false, loader));
        } catch (NoSuchMethodException | IllegalAccessException | InstantiationException unusable) {
            Text reason = Text.of(
                    "it must be a public class with a public constructor that takes no arguments",
                    "ce doit être une classe publique dotée d’un constructeur public sans argument");
            registry.refuse(Faults.of(PluginCodes.MALFORMED, name, reason));
            return;
        } catch (Throwable thrown) {
            registry.refuse(Faults.thrown(name, thrown));
            return;
        }
        if (service.type().isInstance(provider)) {
            registry.offer(service, provider, jar.origin());
        } else {
            Text reason = Text.of("it does not implement {0}", "elle n’implémente pas {0}");
            registry.refuse(Faults.of(
                    PluginCodes.MALFORMED, name, reason.with(service.type().getName())));
        }
    }

    /** Follows the service loader: a module's provider may have a static {@code provider()} for a constructor. */
    private static Object instantiate(Class<?> type) throws ReflectiveOperationException {
        if (type.getModule().isNamed()) {
            for (var factory : type.getDeclaredMethods()) {
                if (factory.getName().equals("provider")
                        && factory.getParameterCount() == 0
                        && Modifier.isStatic(factory.getModifiers())) {
                    return factory.invoke(null);
                }
            }
        }
        return type.getConstructor().newInstance();
    }
}

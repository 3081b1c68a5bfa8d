package io.conduitflow.core.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** An open jar, and the providers that its module descriptor or its {@code META-INF/services} lists. */
final class PluginJar {
    private final Path path;
    private final JarFile file;
    private final @Nullable ModuleReference module;
    private final boolean modular;
    private final Map<Service, Set<String>> providers = new EnumMap<>(Service.class);

    private PluginJar(Path path, JarFile file) throws IOException {
        this.path = path;
        this.file = file;
        this.modular = file.getJarEntry("module-info.class") != null;
        this.module = findModule(path, modular);
        for (Service service : Service.values()) {
            providers.put(service, listed(service.type().getName()));
        }
    }

    static PluginJar read(Path path) throws IOException {
        JarFile file = new JarFile(path.toFile(), true, ZipFile.OPEN_READ, Runtime.version());
        try {
            return new PluginJar(path, file);
        } catch (IOException | RuntimeException unreadable) {
            file.close();
            throw unreadable;
        }
    }

    private static @Nullable ModuleReference findModule(Path path, boolean modular) {
        try {
            return ModuleFinder.of(path).findAll().iterator().next();
        } catch (FindException noModule) {
            if (modular) {
                throw noModule;
            }
            // A plain jar need not have a name or packages that suit an automatic module.
            return null;
        }
    }

    private Set<String> listed(String service) throws IOException {
        Set<String> names = new LinkedHashSet<>();
        if (modular && module != null) {
            for (ModuleDescriptor.Provides provides : module.descriptor().provides()) {
                if (provides.service().equals(service)) {
                    names.addAll(provides.providers());
                }
            }
        }
        byte[] list = bytes("META-INF/services/" + service);
        if (list != null) {
            new String(list, StandardCharsets.UTF_8)
                    .replace("\ufeff", "")
                    .lines()
                    .map(line -> line.split("#", -1)[0].strip())
                    .filter(name -> !name.isEmpty())
                    .forEach(names::add);
        }
        return names;
    }

    Path path() {
        return path;
    }

    Origin origin() {
        String name = modular && module != null ? module.descriptor().name() : String.valueOf(path.getFileName());
        return new Origin(name, path.toString());
    }

    boolean isModular() {
        return modular;
    }

    /** Returns the jar as a module, an automatic one if it is plain; empty if it cannot be one. */
    Optional<ModuleReference> module() {
        return Optional.ofNullable(module);
    }

    Set<String> providers(Service service) {
        return providers.getOrDefault(service, Set.of());
    }

    boolean isLibrary() {
        return providers.values().stream().allMatch(Set::isEmpty);
    }

    boolean holds(String className) {
        return entryName(classEntry(className)) != null;
    }

    static String classEntry(String className) {
        return className.replace('.', '/') + ".class";
    }

    /** Returns the name under which an entry is stored for this Java, or null if it is not. */
    @Nullable
    String entryName(String name) {
        JarEntry entry = file.getJarEntry(name);
        return entry == null ? null : entry.getRealName();
    }

    byte @Nullable [] bytes(String name) throws IOException {
        JarEntry entry = file.getJarEntry(name);
        if (entry == null) {
            return null;
        }
        try (InputStream in = file.getInputStream(entry)) {
            return in.readAllBytes();
        }
    }
}

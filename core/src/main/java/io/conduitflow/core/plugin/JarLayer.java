package io.conduitflow.core.plugin;

import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Defines the module layer of one modular jar: the jar, and those of the jars beside it that it requires. */
final class JarLayer {
    private static final Module CORE = Plugins.class.getModule();
    private static final String CONDUIT = "io.conduitflow.";

    private JarLayer() {}

    /** Returns the layer's loader, through which core may construct the jar's providers. */
    static ClassLoader define(PluginJar jar, List<PluginJar> jars) {
        ModuleLayer parent = Objects.requireNonNullElse(CORE.getLayer(), ModuleLayer.boot());
        String name = jar.origin().module();
        // The neighbours come after the parent, so a copy of core among them cannot replace the one in use.
        Configuration configuration =
                parent.configuration().resolve(new Finder(List.of(jar), jars), new Finder(jars, jars), Set.of(name));
        ModuleLayer.Controller controller =
                ModuleLayer.defineModulesWithOneLoader(configuration, List.of(parent), Plugins.class.getClassLoader());
        if (!CORE.isNamed()) {
            controller.layer().modules().forEach(module -> controller.addReads(module, CORE));
        }
        Module module = controller.layer().findModule(name).orElseThrow();
        module.getPackages().forEach(each -> controller.addExports(module, each, CORE));
        return module.getClassLoader();
    }

    /** Finds the modules of some jars, the earlier first. */
    private record Finder(List<PluginJar> jars, List<PluginJar> neighbours) implements ModuleFinder {
        @Override
        public Optional<ModuleReference> find(String name) {
            return jars.stream()
                    .flatMap(jar -> jar.module().stream())
                    .filter(module -> module.descriptor().name().equals(name))
                    .findFirst()
                    .map(module -> CORE.isNamed() || module.descriptor().isAutomatic() ? module : adapted(module));
        }

        /** One automatic module brings in all that are listed here, which must not include other plugins. */
        @Override
        public Set<ModuleReference> findAll() {
            return jars.stream()
                    .filter(jar -> jar.isLibrary() && !jar.isModular())
                    .flatMap(jar -> jar.module().stream())
                    .collect(Collectors.toSet());
        }

        /** On the class path Conduit is no module, so the descriptor must not mention it. */
        private ModuleReference adapted(ModuleReference module) {
            ModuleDescriptor original = module.descriptor();
            ModuleDescriptor.Builder builder = ModuleDescriptor.newModule(original.name(), original.modifiers())
                    .packages(original.packages());
            original.exports().forEach(builder::exports);
            original.opens().forEach(builder::opens);
            original.requires().stream()
                    .filter(requires -> !isOnClassPath(requires.name()))
                    .forEach(builder::requires);
            original.uses().stream().filter(type -> !type.startsWith(CONDUIT)).forEach(builder::uses);
            original.provides().stream()
                    .filter(provides -> !provides.service().startsWith(CONDUIT))
                    .forEach(builder::provides);
            return new ModuleReference(builder.build(), module.location().orElse(null)) {
                @Override
                public ModuleReader open() throws IOException {
                    return module.open();
                }
            };
        }

        private boolean isOnClassPath(String name) {
            return name.equals(CONDUIT + "core")
                    || (name.startsWith(CONDUIT)
                            && neighbours.stream()
                                    .noneMatch(jar -> jar.origin().module().equals(name)));
        }
    }
}

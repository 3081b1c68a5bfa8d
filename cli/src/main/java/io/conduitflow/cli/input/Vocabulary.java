package io.conduitflow.cli.input;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Plugin;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.plugin.Plugins;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The built-in options with those of the installed shapes and laws. Immutable and thread-safe. */
public final class Vocabulary {
    private final Plugins plugins;
    private final List<Option> options = new ArrayList<>(Options.builtIn());
    private final int builtIn = options.size();
    private final Map<String, Option> byName = new HashMap<>();
    private final Map<String, Shape> shapes = new TreeMap<>();
    private final Map<String, FrictionLaw> laws = new TreeMap<>();
    private final IdentityHashMap<Plugin, List<Option>> owned = new IdentityHashMap<>();
    private final List<Option> dimensions = new ArrayList<>();
    private final List<Option> wallParameters = new ArrayList<>();
    private final List<Text> faults = new ArrayList<>();

    /** Admits every shape and law whose parameters fit beside the others. */
    public Vocabulary(Plugins plugins) {
        this.plugins = plugins;
        for (Option option : options) {
            byName.put(option.name(), option);
        }
        byName.put(Options.SLOPE, Options.GRADIENT);
        // What is installed with the command comes first, so that a newcomer cannot take a name from it.
        admit(true);
        admit(false);
    }

    private void admit(boolean installedWithCommand) {
        for (Shape shape : plugins.shapes()) {
            if (isInstalledWithCommand(shape) == installedWithCommand
                    && admit(shape, shape.dimensions(), Topic.SECTION)) {
                shapes.put(shape.id(), shape);
            }
        }
        for (FrictionLaw law : plugins.laws()) {
            if (isInstalledWithCommand(law) == installedWithCommand && admit(law, law.parameters(), Topic.WALL)) {
                laws.put(law.id(), law);
            }
        }
    }

    private static boolean isInstalledWithCommand(Plugin plugin) {
        return Objects.equals(plugin.getClass().getClassLoader(), Vocabulary.class.getClassLoader());
    }

    private boolean admit(Plugin plugin, List<Parameter> parameters, Topic topic) {
        for (Parameter parameter : parameters) {
            Option taken = byName.get(parameter.name());
            if (taken != null && !canShare(taken, parameter, topic)) {
                faults.add(Text.of(
                                "the plugin {0} ({1}) is left out: its parameter {2} collides with the option --{2}, and needs another name",
                                "l’extension {0} ({1}) est écartée : son paramètre {2} entre en conflit avec l’option --{2} et doit changer de nom")
                        .with(plugin.id(), plugin.getClass().getName(), parameter.name()));
                return false;
            }
        }
        List<Option> own = new ArrayList<>();
        for (Parameter parameter : parameters) {
            Option option = byName.get(parameter.name());
            if (option == null) {
                option = Option.number(options.size(), topic, parameter);
                options.add(option);
                byName.put(option.name(), option);
                (topic == Topic.SECTION ? dimensions : wallParameters).add(option);
            }
            own.add(option);
        }
        owned.put(plugin, List.copyOf(own));
        return true;
    }

    private boolean canShare(Option taken, Parameter parameter, Topic topic) {
        return !isBuiltIn(taken) && taken.topic() == topic && taken.parameter().quantity() == parameter.quantity();
    }

    /** Returns what was found, before any plugin was left out for its parameters. */
    public Plugins plugins() {
        return plugins;
    }

    /** Returns one message for each plugin that was left out. */
    public List<Text> faults() {
        return Collections.unmodifiableList(faults);
    }

    /** Returns every option, each at its index. */
    public List<Option> options() {
        return Collections.unmodifiableList(options);
    }

    /** Returns the option of a name such as {@code top-width} or {@code slope}, or null. */
    public @Nullable Option find(String name) {
        return byName.get(name);
    }

    /** Tells whether an option belongs to the command, and not to a shape or a law. */
    public boolean isBuiltIn(Option option) {
        return option.index() < builtIn;
    }

    /** Returns the dimensions of all shapes. */
    public List<Option> dimensions() {
        return Collections.unmodifiableList(dimensions);
    }

    /** Returns the parameters of all laws. */
    public List<Option> wallParameters() {
        return Collections.unmodifiableList(wallParameters);
    }

    /** Returns a shape's dimensions or a law's parameters, in their declared order. */
    public List<Option> optionsOf(Plugin plugin) {
        return owned.getOrDefault(plugin, List.of());
    }

    /** Returns the shapes in the order of their ids. */
    public List<Shape> shapes() {
        return List.copyOf(shapes.values());
    }

    /** Returns the laws in the order of their ids. */
    public List<FrictionLaw> laws() {
        return List.copyOf(laws.values());
    }

    /** Returns a shape, or refuses with the nearest name and what is installed. */
    public Shape shape(String id) {
        Shape shape = shapes.get(id);
        return shape != null
                ? shape
                : lookUp(shapes, "shape", id, Text.of("no shape is named {0}", "aucune forme ne s’appelle {0}"));
    }

    /** Returns a law, or refuses with the nearest name and what is installed. */
    public FrictionLaw law(String id) {
        FrictionLaw law = laws.get(id);
        return law != null
                ? law
                : lookUp(laws, "law", id, Text.of("no law is named {0}", "aucune loi ne s’appelle {0}"));
    }

    private static <T> T lookUp(Map<String, T> installed, String kind, String id, Text unknown) {
        T plugin = installed.get(Spelling.canonical(id));
        if (plugin == null) {
            throw Spelling.unknown(kind, unknown, id, installed.keySet());
        }
        return plugin;
    }
}

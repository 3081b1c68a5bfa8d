package io.conduitflow.questions.option;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Plugin;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.core.shared.Since;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.solvers.Methods;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The built-in options with those of the installed shapes and laws. Immutable and thread-safe. */
public final class Vocabulary {

    private final Plugins plugins;
    private final List<Option> options;
    private final IdentityHashMap<Plugin, List<Option>> declared;
    private final Map<String, Option> byName = new HashMap<>();

    private Vocabulary(
            Plugins plugins,
            List<Option> options,
            IdentityHashMap<Plugin, List<Option>> declared,
            List<Option> preferred) {
        this.plugins = plugins;
        this.options = options;
        this.declared = declared;
        byName.put(Options.SLOPE, Options.GRADIENT);
        for (List<Option> some : List.of(preferred, options)) {
            for (Option option : some) {
                byName.putIfAbsent(option.name(), option);
            }
        }
    }

    public static Vocabulary of(Plugins plugins) {
        List<Option> options = new ArrayList<>(Options.builtIn());
        IdentityHashMap<Plugin, List<Option>> declared = new IdentityHashMap<>();
        // Later shapes come last, so that a table's columns keep the order of release 1.0.0.
        for (boolean later : new boolean[] {false, true}) {
            for (Shape shape : plugins.shapes()) {
                if ((release(plugins, shape) > Since.FIRST) == later) {
                    declared.put(shape, admit(options, Option.Owner.SHAPE, Topic.SECTION, shape.dimensions()));
                }
            }
        }
        for (FrictionLaw law : plugins.laws()) {
            declared.put(law, admit(options, Option.Owner.LAW, Topic.WALL, law.parameters()));
        }
        return new Vocabulary(plugins, List.copyOf(options), declared, List.of());
    }

    /** Shapes that agree on a dimension's name and quantity share one option, and so do laws. */
    private static List<Option> admit(
            List<Option> options, Option.Owner owner, Topic topic, List<Parameter> parameters) {
        List<Option> own = new ArrayList<>();
        for (Parameter parameter : parameters) {
            int index = 0;
            while (index < options.size() && !stands(options.get(index), owner, parameter)) {
                index++;
            }
            if (index == options.size()) {
                options.add(Option.number(index, owner, topic, parameter));
            }
            own.add(options.get(index));
        }
        return List.copyOf(own);
    }

    private static boolean stands(Option option, Option.Owner owner, Parameter parameter) {
        return option.owner() == owner
                && option.name().equals(parameter.name())
                && option.quantity() == parameter.quantity();
    }

    /**
     * Returns this vocabulary with each shared name given to the chosen plugin, so that nothing added after a plugin
     * was written takes its name. Where no shape or no law is named, any of the user's may turn out to be the one.
     */
    public Vocabulary choosing(@Nullable String shapeId, @Nullable String lawId) {
        List<Option> users = new ArrayList<>();
        List<Option> shipped = new ArrayList<>();
        prefer(plugins.shapes(), shapeId, users, shipped);
        prefer(plugins.laws(), lawId, users, shipped);
        users.addAll(shipped);
        return new Vocabulary(plugins, options, declared, users);
    }

    private void prefer(
            List<? extends Plugin> installed, @Nullable String id, List<Option> users, List<Option> shipped) {
        String chosen = id == null ? null : Spelling.canonical(id);
        for (Plugin plugin : installed) {
            if (chosen == null ? !isShipped(plugin) : plugin.id().equals(chosen)) {
                (isShipped(plugin) ? shipped : users).addAll(optionsOf(plugin));
            }
        }
    }

    /** Tells whether a plugin is one of Conduit's own, and not the user's. */
    public boolean isShipped(Plugin plugin) {
        return isShipped(plugins, plugin);
    }

    private static boolean isShipped(Plugins plugins, Plugin plugin) {
        return plugins.moduleOf(plugin).startsWith("io.conduitflow.");
    }

    /** A user's plugin may be as old as the first release. */
    private static int release(Plugins plugins, Plugin owner) {
        Since kind = owner instanceof Shape ? Since.SHAPE : Since.LAW;
        return kind.isLater(owner.id()) && isShipped(plugins, owner) ? kind.release(owner.id()) : Since.FIRST;
    }

    /** Returns the number of the release since which an option is read as a column. */
    public int release(Option option) {
        if (option.owner() == Option.Owner.CONDUIT) {
            return Math.min(Since.OPTION.release(option.name()), Since.COLUMN.release(option.name()));
        }
        int oldest = Integer.MAX_VALUE;
        for (Map.Entry<Plugin, List<Option>> owner : declared.entrySet()) {
            if (owner.getValue().contains(option)) {
                oldest = Math.min(oldest, release(plugins, owner.getKey()));
            }
        }
        return oldest;
    }

    public Plugins plugins() {
        return plugins;
    }

    /** Returns every option, each at its index. */
    public List<Option> options() {
        return options;
    }

    /** Returns the dimensions of all shapes, or the parameters of all laws. */
    public List<Option> optionsOf(Option.Owner owner) {
        List<Option> owned = new ArrayList<>();
        for (Option option : options) {
            if (option.owner() == owner) {
                owned.add(option);
            }
        }
        return owned;
    }

    /** Returns a shape's dimensions or a law's parameters, in their declared order. */
    public List<Option> optionsOf(Plugin plugin) {
        return declared.getOrDefault(plugin, List.of());
    }

    /** Returns the option of a plugin's dimension or parameter, or null if it declares none of that name. */
    public @Nullable Option optionOf(Plugin plugin, String name) {
        for (Option option : optionsOf(plugin)) {
            if (option.name().equals(name)) {
                return option;
            }
        }
        return null;
    }

    /** Returns the option of a name such as {@code top-width}, {@code slope} or {@code conduit-readings}, or null. */
    public @Nullable Option find(String name) {
        Option found = byName.get(name);
        for (int i = 0; found == null && i < options.size(); i++) {
            found = longerSpelling(options.get(i)).equals(name) ? options.get(i) : null;
        }
        return found;
    }

    /** Returns the name that reaches an option: its own, or a longer one where it has yielded that. */
    public String spelling(Option option) {
        return option.equals(byName.get(option.name())) ? option.name() : longerSpelling(option);
    }

    private static String longerSpelling(Option option) {
        return option.owner().name().toLowerCase(Locale.ROOT) + "-" + option.name();
    }

    /** Returns a shape, or refuses with the nearest name and what is installed. */
    public Shape shape(String id) {
        return plugins.shape(shapeId(id));
    }

    /** Returns the id of an installed shape that a word names, as the trade may; else the word spelt as an id. */
    public String shapeId(String word) {
        String id = Spelling.canonical(Excerpt.of(word));
        List<String> installed = shapeIds();
        if (installed.contains(id)) {
            return id;
        }
        String meant = TradeWords.shapeId(word);
        return installed.contains(meant) ? meant : id;
    }

    /** Returns a law, or refuses with the nearest name and what is installed. */
    public FrictionLaw law(String id) {
        return plugins.law(Spelling.canonical(Excerpt.of(id)));
    }

    /** Returns what {@link Options#METHOD} can name: the exact solver, and one method for each other id. */
    public List<Plugin> methods() {
        List<Plugin> methods = new ArrayList<>();
        for (String id : Methods.of(plugins).ids()) {
            methods.add(
                    id.equals(Methods.EXACT.id())
                            ? Methods.EXACT
                            : plugins.methods(id).get(0));
        }
        return methods;
    }

    public List<String> shapeIds() {
        return ids(plugins.shapes());
    }

    public static List<String> ids(List<? extends Plugin> installed) {
        List<String> ids = new ArrayList<>();
        for (Plugin plugin : installed) {
            ids.add(plugin.id());
        }
        return ids;
    }
}

package io.conduitflow.questions.option;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.core.shared.Since;
import io.conduitflow.questions.option.Option.TableRole;
import io.conduitflow.solvers.Gauging;
import io.conduitflow.solvers.shared.SharedParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The built-in options, which {@code option-wording.txt} describes. Shapes and laws add theirs in the {@link Vocabulary}. */
public final class Options {
    private static final List<Option> DECLARED = new ArrayList<>();

    public static final Option SHAPE = word(Topic.SECTION, "shape", "ID");
    public static final Option POINTS = table(TableRole.OF_CONDUIT, Topic.SECTION, "points", "POINTS");
    public static final Option CLOSED = flag(Topic.SECTION, "closed");
    public static final Option CROSS_SECTION = word(Topic.SECTION, "cross-section", "NAME");
    public static final Option BANKS = word(Topic.SECTION, "banks", "LEFT..RIGHT");
    public static final Option LEFT_PLAIN = word(Topic.SECTION, "left-plain", "WALL");
    public static final Option RIGHT_PLAIN = word(Topic.SECTION, "right-plain", "WALL");
    public static final Option DEPTH = number(Topic.SECTION, Parameters.DEPTH);
    public static final Option WATER_LEVEL = number(Topic.SECTION, SharedParameters.WATER_LEVEL);
    public static final Option FILL = number(Topic.SECTION, Parameters.FILL);

    public static final Option FLOW = number(Topic.FLOW, Parameters.FLOW);
    public static final Option VELOCITY = number(Topic.FLOW, Parameters.VELOCITY);
    public static final Option BARRELS = number(Topic.FLOW, SharedParameters.BARRELS);
    public static final Option REYNOLDS = number(Topic.FLOW, Parameters.REYNOLDS);
    public static final Option RELATIVE_ROUGHNESS = number(Topic.FLOW, Parameters.RELATIVE_ROUGHNESS);
    public static final Option UPPER_VELOCITY = number(Topic.FLOW, Gauging.UPPER_VELOCITY);
    public static final Option LOWER_VELOCITY = number(Topic.FLOW, Gauging.LOWER_VELOCITY);

    public static final Option GRADIENT = number(Topic.HEAD, Parameters.GRADIENT);
    public static final Option LENGTH = number(Topic.HEAD, Parameters.LENGTH);
    public static final Option HEAD_LOSS = number(Topic.HEAD, SharedParameters.HEAD_LOSS);
    public static final Option UPSTREAM_LEVEL = number(Topic.HEAD, SharedParameters.UPSTREAM_LEVEL);
    public static final Option DOWNSTREAM_LEVEL = number(Topic.HEAD, SharedParameters.DOWNSTREAM_LEVEL);
    public static final Option UPSTREAM_PRESSURE = number(Topic.HEAD, SharedParameters.UPSTREAM_PRESSURE);
    public static final Option DOWNSTREAM_PRESSURE = number(Topic.HEAD, SharedParameters.DOWNSTREAM_PRESSURE);
    public static final Option PRESSURE_DROP = number(Topic.HEAD, SharedParameters.PRESSURE_DROP);
    public static final Option MINOR_LOSS = number(Topic.HEAD, SharedParameters.MINOR_LOSS);

    public static final Option UPSTREAM_DEPTH = depth(
            "upstream-depth",
            Text.of("upstream depth", "profondeur amont"),
            Text.of(
                    "depth at the upstream end, or critical or normal",
                    "profondeur à l’extrémité amont, ou critique ou normale"));
    public static final Option DOWNSTREAM_DEPTH = depth(
            "downstream-depth",
            Text.of("downstream depth", "profondeur aval"),
            Text.of(
                    "depth at the downstream end, or critical or normal",
                    "profondeur à l’extrémité aval, ou critique ou normale"));
    public static final Option TO_DEPTH = depth(
            "to-depth",
            Text.of("depth to reach", "profondeur à atteindre"),
            Text.of(
                    "find the length from the one given end to this depth",
                    "cherche la longueur entre la seule extrémité donnée et cette profondeur"));
    public static final Option ENERGY_COEFFICIENT = number(
            Topic.PROFILE,
            Parameter.of(
                            "energy-coefficient",
                            Quantity.NUMBER,
                            Range.atLeast(1),
                            Text.of(
                                    "α of an undivided section; 1 unless given",
                                    "α d’une section non divisée ; 1 par défaut"))
                    .labelled(Text.of("energy coefficient", "coefficient d’énergie")));
    public static final Option AT = word(Topic.PROFILE, "at", "RANGE");
    public static final Option REACHES = table(TableRole.OF_QUESTION, Topic.PROFILE, "reaches", "FILE");

    public static final Option LAW = word(Topic.WALL, "law", "ID");
    public static final Option MATERIAL = word(Topic.WALL, "material", "ID");

    public static final Option TEMPERATURE = number(Topic.FLUID, Parameters.TEMPERATURE);
    public static final Option VISCOSITY = number(Topic.FLUID, Parameters.VISCOSITY);
    public static final Option DYNAMIC_VISCOSITY = number(Topic.FLUID, Parameters.DYNAMIC_VISCOSITY);
    public static final Option DENSITY = number(Topic.FLUID, Parameters.DENSITY);
    public static final Option GRAVITY = number(Topic.FLUID, Parameters.GRAVITY);

    public static final Option FOR = word(Topic.PROCEDURE, "for", "NAME");
    public static final Option KEEP_PROPORTIONS = flag(Topic.PROCEDURE, "keep-proportions");
    public static final Option METHOD = word(Topic.PROCEDURE, "method", "ID");
    public static final Option LAKEHAL_EXPONENT = number(
            Topic.PROCEDURE,
            Parameter.of(
                            "lakehal-exponent",
                            Quantity.RATIO,
                            Range.between(0, 1),
                            Text.of(
                                    "t of the method lakehal, such as 1/6; 0.15 unless given",
                                    "t de la méthode lakehal, par exemple 1/6 ; 0,15 par défaut"))
                    .labelled(Text.of("Lakehal's exponent", "exposant de Lakehal")));
    public static final Option EXPLAIN = flag(Topic.PROCEDURE, "explain");

    public static final Option CATALOGUE = table(TableRole.OF_CONDUIT, Topic.DESIGN, "catalogue", "ID/FILE");
    public static final Option MIN_VELOCITY = number(Topic.DESIGN, SharedParameters.MIN_VELOCITY);
    public static final Option MAX_VELOCITY = number(Topic.DESIGN, SharedParameters.MAX_VELOCITY);
    public static final Option MIN_SHEAR = number(Topic.DESIGN, SharedParameters.MIN_SHEAR);
    public static final Option MIN_SIZE = number(Topic.DESIGN, SharedParameters.MIN_SIZE);
    public static final Option LOW_FLOW = number(Topic.DESIGN, SharedParameters.LOW_FLOW);
    public static final Option FREE_SURFACE = flag(Topic.DESIGN, "free-surface");
    public static final Option UNCERTAINTY = word(Topic.DESIGN, "uncertainty", "LIST");
    public static final Option SWEEP = word(Topic.DESIGN, "sweep", "RANGE");

    public static final Option READINGS = table(TableRole.OPERAND, Topic.TABLE, "readings", "FILE");
    public static final Option BY = word(Topic.TABLE, "by", "COLUMN");
    public static final Option SHEET = word(Topic.TABLE, "sheet", "NAME");
    public static final Option DECIMAL = word(Topic.TABLE, "decimal", "point|comma");
    public static final Option ENCODING = word(Topic.TABLE, "encoding", "NAME");
    public static final Option PASS_THROUGH = word(Topic.TABLE, "pass-through", "COLUMNS");
    public static final Option READ_AS = word(Topic.TABLE, "read-as", "HEADER=NAME");

    public static final Option FORMAT = word(Topic.OUTPUT, "format", "text|json|jsonl|csv");
    public static final Option OUTPUT = word(Topic.OUTPUT, "output", "FILE");
    public static final Option RESULTS = word(Topic.OUTPUT, "results", "NAMES");
    public static final Option TABLE = word(Topic.OUTPUT, "table", "NAME");
    public static final Option REPORT = word(Topic.OUTPUT, "report", "FILE.html");
    public static final Option PROJECT = word(Topic.OUTPUT, "project", "TITLE");
    public static final Option UNITS = word(Topic.OUTPUT, "units", "si|us");
    public static final Option LANG = word(Topic.OUTPUT, "lang", "en|fr");
    public static final Option HELP = flag(Topic.OUTPUT, "help");
    public static final Option VERSION = flag(Topic.OUTPUT, "version");

    public static final Option PORT = word(Topic.SERVER, "port", "N");

    public static final Option PLUGINS = word(Topic.PLUGINS, "plugins", "DIR/JAR");

    /** The options that give a flood plain its wall. */
    public static final List<Option> PLAINS = List.of(LEFT_PLAIN, RIGHT_PLAIN);

    /** The options that say how to read a table. */
    public static final List<Option> TABLE_SETTINGS = List.of(SHEET, DECIMAL, ENCODING, PASS_THROUGH, READ_AS);

    /** What a signature holds for a {@link #DEPTH} that is the flow's critical one. */
    public static final String CRITICAL = "critical";

    /** What it holds for an end of a profile that is at the normal depth. */
    public static final String NORMAL = "normal";

    private static final List<String> CRITICAL_WORDS = List.of(CRITICAL, "critique");
    private static final List<String> NORMAL_WORDS = List.of(NORMAL, "normale");

    /** Another name for {@link #GRADIENT}. */
    public static final String SLOPE = "slope";

    /**
     * The only names that a shape or a law may not give to a parameter: the options of release 1.0.0. Adding one would
     * evict the plugins that use it, so a later option yields instead; see {@link Vocabulary#choosing}.
     */
    public static final Set<String> RESERVED = Since.OPTION.firstNames();

    private Options() {}

    /** Tells whether every command takes an option. */
    public static boolean isUniversal(Option option) {
        return option.equals(LANG) || option.equals(PLUGINS) || option.equals(HELP);
    }

    /** Tells whether an option is a depth at one end of a profile. */
    public static boolean isEndDepth(Option option) {
        return option.equals(UPSTREAM_DEPTH) || option.equals(DOWNSTREAM_DEPTH) || option.equals(TO_DEPTH);
    }

    /** Returns {@link #CRITICAL} or {@link #NORMAL} if a depth is given by such a word; otherwise null. */
    public static @Nullable String depthWord(Option option, String text) {
        if (!option.equals(DEPTH) && !isEndDepth(option)) {
            return null;
        }
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (CRITICAL_WORDS.contains(word)) {
            return CRITICAL;
        }
        return isEndDepth(option) && NORMAL_WORDS.contains(word) ? NORMAL : null;
    }

    public static List<Option> builtIn() {
        return List.copyOf(DECLARED);
    }

    private static Option number(Topic topic, Parameter parameter) {
        return declare(Option.number(DECLARED.size(), Option.Owner.CONDUIT, topic, parameter));
    }

    private static Option depth(String name, Text label, Text help) {
        return number(Topic.PROFILE, Parameter.length(name, help).labelled(label));
    }

    private static Option word(Topic topic, String name, String placeholder) {
        return table(TableRole.NONE, topic, name, placeholder);
    }

    private static Option table(TableRole role, Topic topic, String name, String placeholder) {
        return declare(new Option(DECLARED.size(), Option.Owner.CONDUIT, name, topic, null, placeholder, role));
    }

    private static Option flag(Topic topic, String name) {
        return word(topic, name, "");
    }

    private static Option declare(Option option) {
        DECLARED.add(option);
        return option;
    }
}

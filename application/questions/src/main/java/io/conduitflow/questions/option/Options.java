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

/** The built-in options. Shapes and laws add theirs in the {@link Vocabulary}. */
public final class Options {
    private static final List<Option> DECLARED = new ArrayList<>();

    public static final Option SHAPE = word(
            Topic.SECTION,
            "shape",
            "ID",
            Text.of("shape", "forme"),
            Text.of("the shape, if it is not given as a word", "la forme, si elle n’est pas donnée après la commande"));
    public static final Option POINTS = table(
            TableRole.OF_CONDUIT,
            Topic.SECTION,
            "points",
            "POINTS",
            Text.of("surveyed points", "points relevés"),
            Text.of(
                    "a surveyed outline: \"0,2 1,0 3,0 4,2\", or a table with station and elevation",
                    "profil relevé : \"0,2 1,0 3,0 4,2\", ou un tableau avec station et elevation"));
    public static final Option CLOSED = flag(
            Topic.SECTION,
            "closed",
            Text.of("closed conduit", "conduite fermée"),
            Text.of(
                    "join the last point to the first, to make a conduit",
                    "relie le dernier point au premier, pour former une conduite"));
    public static final Option CROSS_SECTION = word(
            Topic.SECTION,
            "cross-section",
            "NAME",
            Text.of("cross-section", "profil en travers"),
            Text.of(
                    "the section to read, where the file of points has several",
                    "profil à lire, quand le fichier de points en contient plusieurs"));
    public static final Option BANKS = word(
            Topic.SECTION,
            "banks",
            "LEFT..RIGHT",
            Text.of("banks (left..right)", "berges (gauche..droite)"),
            Text.of(
                    "the stations that part a survey’s main channel from its flood plains",
                    "abscisses qui séparent le lit mineur d’un relevé de ses lits majeurs"));
    public static final Option LEFT_PLAIN = word(
            Topic.SECTION,
            "left-plain",
            "WALL",
            Text.of("wall of the left plain", "paroi du lit majeur gauche"),
            Text.of(
                    "the law’s parameter, or a material, beyond the left bank; else the channel’s",
                    "paramètre de la loi, ou matériau, au-delà de la berge gauche ; à défaut, celui du lit mineur"));
    public static final Option RIGHT_PLAIN = word(
            Topic.SECTION,
            "right-plain",
            "WALL",
            Text.of("wall of the right plain", "paroi du lit majeur droit"),
            Text.of("the same beyond the right bank", "de même au-delà de la berge droite"));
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
    public static final Option AT = word(
            Topic.PROFILE,
            "at",
            "RANGE",
            Text.of("stations to list", "abscisses à lister"),
            Text.of(
                    "the stations to list, from 0 upstream, such as 0..600:7",
                    "les abscisses à lister, depuis 0 à l’amont, par exemple 0..600:7"));
    public static final Option REACHES = table(
            TableRole.OF_QUESTION,
            Topic.PROFILE,
            "reaches",
            "FILE",
            Text.of("several reaches", "plusieurs tronçons"),
            Text.of(
                    "a table with a row for each reach, upstream first; options supply what a row lacks",
                    "un tableau d’une ligne par tronçon, de l’amont à l’aval ; les options complètent chaque ligne"));

    public static final Option LAW = word(
            Topic.WALL,
            "law",
            "ID",
            Text.of("friction law", "loi de frottement"),
            Text.of(
                    "the friction law, if not the one that the wall’s parameter picks",
                    "la loi de frottement, si ce n’est pas celle que désigne le paramètre de paroi"));
    public static final Option MATERIAL = word(
            Topic.WALL,
            "material",
            "ID",
            Text.of("material", "matériau"),
            Text.of(
                    "take the law’s parameter from a material",
                    "le matériau de la paroi, qui fixe le paramètre de la loi"));

    public static final Option TEMPERATURE = number(Topic.FLUID, Parameters.TEMPERATURE);
    public static final Option VISCOSITY = number(Topic.FLUID, Parameters.VISCOSITY);
    public static final Option DYNAMIC_VISCOSITY = number(Topic.FLUID, Parameters.DYNAMIC_VISCOSITY);
    public static final Option DENSITY = number(Topic.FLUID, Parameters.DENSITY);
    public static final Option GRAVITY = number(Topic.FLUID, Parameters.GRAVITY);

    public static final Option FOR = word(
            Topic.PROCEDURE,
            "for",
            "NAME",
            Text.of("unknown", "inconnue"),
            Text.of(
                    "the dimension or the law’s parameter to find",
                    "la dimension ou le paramètre de la loi à chercher"));
    public static final Option KEEP_PROPORTIONS = flag(
            Topic.PROCEDURE,
            "keep-proportions",
            Text.of("keep the proportions", "garder les proportions"),
            Text.of(
                    "scale the given section, and its depth with it",
                    "met à l’échelle la section donnée, profondeur comprise"));
    public static final Option METHOD = word(
            Topic.PROCEDURE,
            "method",
            "ID",
            Text.of("method", "méthode"),
            Text.of("a published procedure in place of exact", "une méthode publiée, au lieu de la solution exacte"));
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
    public static final Option EXPLAIN = flag(
            Topic.PROCEDURE,
            "explain",
            Text.of("show the steps", "montrer les étapes"),
            Text.of(
                    "show the data, each step and the checks",
                    "montre les données, chaque étape et les vérifications"));

    public static final Option CATALOGUE = table(
            TableRole.OF_CONDUIT,
            Topic.DESIGN,
            "catalogue",
            "ID/FILE",
            Text.of("catalogue"),
            Text.of(
                    "pick the smallest real size that will do",
                    "choisit la plus petite dimension commerciale qui convient"));
    public static final Option MIN_VELOCITY = number(Topic.DESIGN, SharedParameters.MIN_VELOCITY);
    public static final Option MAX_VELOCITY = number(Topic.DESIGN, SharedParameters.MAX_VELOCITY);
    public static final Option MIN_SHEAR = number(Topic.DESIGN, SharedParameters.MIN_SHEAR);
    public static final Option MIN_SIZE = number(Topic.DESIGN, SharedParameters.MIN_SIZE);
    public static final Option LOW_FLOW = number(Topic.DESIGN, SharedParameters.LOW_FLOW);
    public static final Option FREE_SURFACE = flag(
            Topic.DESIGN,
            "free-surface",
            Text.of("gravity sewer", "collecteur gravitaire"),
            Text.of(
                    "pick a gravity sewer, and check it at its normal depth",
                    "choisit un collecteur gravitaire, vérifié à sa profondeur normale"));
    public static final Option UNCERTAINTY = word(
            Topic.DESIGN,
            "uncertainty",
            "LIST",
            Text.of("uncertainty", "incertitudes"),
            Text.of(
                    "errors of the data, such as flow=3%,gradient=5%",
                    "erreurs sur les données, par exemple flow=3%,gradient=5%"));
    public static final Option SWEEP = word(
            Topic.DESIGN,
            "sweep",
            "RANGE",
            Text.of("range of values", "plage de valeurs"),
            Text.of(
                    "a table of answers, such as flow=100L/s..500L/s:9",
                    "un tableau de résultats sur une plage de valeurs, par exemple flow=100L/s..500L/s:9"));

    public static final Option READINGS = table(
            TableRole.OPERAND,
            Topic.TABLE,
            "readings",
            "FILE",
            Text.of("readings", "mesures"),
            Text.of("a file of readings", "un fichier de mesures"));
    public static final Option BY = word(
            Topic.TABLE,
            "by",
            "COLUMN",
            Text.of("group by", "grouper par"),
            Text.of(
                    "fit each group of rows that share this column’s value",
                    "ajuste chaque groupe de lignes de même valeur dans cette colonne"));
    public static final Option SHEET = word(
            Topic.TABLE,
            "sheet",
            "NAME",
            Text.of("sheet", "feuille"),
            Text.of(
                    "the workbook’s sheet, if not the first; points:NAME is that of one table alone",
                    "la feuille du classeur, si ce n’est pas la première ; points:NOM ne vaut que pour ce tableau"));
    public static final Option DECIMAL = word(
            Topic.TABLE,
            "decimal",
            "point|comma",
            Text.of("decimal mark", "séparateur décimal"),
            Text.of(
                    "the table’s decimal mark, where it is ambiguous",
                    "le séparateur décimal du tableau, s’il est ambigu"));
    public static final Option ENCODING = word(
            Topic.TABLE,
            "encoding",
            "NAME",
            Text.of("character set", "jeu de caractères"),
            Text.of(
                    "the table’s character set, if it is not recognised",
                    "le jeu de caractères du tableau, s’il n’est pas reconnu"));
    public static final Option PASS_THROUGH = word(
            Topic.TABLE,
            "pass-through",
            "COLUMNS",
            Text.of("columns not to read", "colonnes à ne pas lire"),
            Text.of("columns to copy without reading them", "colonnes à recopier sans les lire"));
    public static final Option READ_AS = word(
            Topic.TABLE,
            "read-as",
            "HEADER=NAME",
            Text.of("read a column as", "lire une colonne comme"),
            Text.of(
                    "read a column as another, such as \"Size=diameter (in)\"; may be repeated",
                    "lit une colonne comme une autre, par exemple \"DN=diameter (mm)\" ; répétable"));

    public static final Option FORMAT = word(
            Topic.OUTPUT,
            "format",
            "text|json|jsonl|csv",
            "how to write the result; JSON is always SI",
            "le format du résultat ; le JSON est toujours en unités SI");
    public static final Option OUTPUT = word(
            Topic.OUTPUT,
            "output",
            "FILE",
            "write the result to a file, replaced only once complete; FILE.xlsx is a workbook",
            "écrit le résultat dans un fichier, remplacé une fois complet ; FICHIER.xlsx est un classeur");
    public static final Option RESULTS = word(
            Topic.OUTPUT,
            "results",
            "NAMES",
            "the only results that a table has, in order, such as diameter,velocity",
            "les seuls résultats du tableau, dans l’ordre, par exemple diameter,velocity");
    public static final Option TABLE = word(
            Topic.OUTPUT,
            "table",
            "NAME",
            "the table to write as CSV, where the answer has several, such as jumps",
            "le tableau à écrire en CSV, quand le résultat en compte plusieurs, par exemple jumps");
    public static final Option REPORT = word(
            Topic.OUTPUT,
            "report",
            "FILE.html",
            "also write a calculation note to print",
            "écrit aussi une note de calcul à imprimer");
    public static final Option PROJECT = word(
            Topic.OUTPUT,
            "project",
            "TITLE",
            "the project’s title, at the head of each page of --report",
            "le titre du projet, en tête de chaque page de --report");
    public static final Option UNITS = word(
            Topic.OUTPUT,
            "units",
            "si|us",
            "the units to print; a bare number is always read as SI",
            "les unités affichées ; un nombre seul est toujours lu en SI");
    public static final Option LANG = word(Topic.OUTPUT, "lang", "en|fr", "the language", "la langue");
    public static final Option HELP = word(Topic.OUTPUT, "help", "", "show this help", "affiche cette aide");
    public static final Option VERSION = word(Topic.OUTPUT, "version", "", "show the version", "affiche la version");

    public static final Option PORT = word(
            Topic.SERVER,
            "port",
            "N",
            "the page’s port, 8417 unless given; 0 takes any free one",
            "le port de la page, 8417 par défaut ; 0 en prend un libre");

    public static final Option PLUGINS = word(
            Topic.PLUGINS,
            "plugins",
            "DIR/JAR",
            "load more shapes, laws, methods, sizes and walls, as CONDUIT_PLUGINS does",
            "charge d’autres formes, lois, méthodes, catalogues et matériaux, comme CONDUIT_PLUGINS");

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

    /** Declares an option that no form shows, and that so needs no caption. */
    private static Option word(Topic topic, String name, String placeholder, String english, String french) {
        return word(topic, name, placeholder, Text.of(name), Text.of(english, french));
    }

    private static Option word(Topic topic, String name, String placeholder, Text caption, Text help) {
        return table(TableRole.NONE, topic, name, placeholder, caption, help);
    }

    private static Option table(TableRole role, Topic topic, String name, String placeholder, Text caption, Text help) {
        return declare(
                new Option(DECLARED.size(), Option.Owner.CONDUIT, name, topic, caption, help, null, placeholder, role));
    }

    private static Option flag(Topic topic, String name, Text caption, Text help) {
        return word(topic, name, "", caption, help);
    }

    private static Option declare(Option option) {
        DECLARED.add(option);
        return option;
    }
}

package io.conduitflow.cli.input;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.solvers.Gauging;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The built-in options. Shapes and laws add theirs in the {@link Vocabulary}. */
public final class Options {
    private static final List<Option> DECLARED = new ArrayList<>();

    public static final Option SHAPE = word(
            Topic.SECTION,
            "shape",
            "ID",
            "the shape, if it is not given as a word",
            "la forme, si elle n’est pas donnée après la commande");
    public static final Option POINTS = word(
            Topic.SECTION,
            "points",
            "POINTS",
            "a surveyed outline: \"0,2 1,0 3,0 4,2\", or a table with station and elevation",
            "profil levé : \"0,2 1,0 3,0 4,2\", ou un tableau avec station et elevation");
    public static final Option CLOSED = flag(
            Topic.SECTION,
            "closed",
            "join the last point to the first, to make a conduit",
            "relie le dernier point au premier, pour former une conduite");
    public static final Option DEPTH = number(Topic.SECTION, Parameters.DEPTH);
    public static final Option FILL = number(Topic.SECTION, Parameters.FILL);

    public static final Option FLOW = number(Topic.FLOW, Parameters.FLOW);
    public static final Option REYNOLDS = number(Topic.FLOW, Parameters.REYNOLDS);
    public static final Option RELATIVE_ROUGHNESS = number(Topic.FLOW, Parameters.RELATIVE_ROUGHNESS);
    public static final Option UPPER_VELOCITY = number(Topic.FLOW, Gauging.UPPER_VELOCITY);
    public static final Option LOWER_VELOCITY = number(Topic.FLOW, Gauging.LOWER_VELOCITY);

    public static final Option GRADIENT = number(Topic.HEAD, Parameters.GRADIENT);
    public static final Option LENGTH = number(Topic.HEAD, Parameters.LENGTH);
    public static final Option HEAD_LOSS = number(
            Topic.HEAD,
            "head-loss",
            Quantity.LENGTH,
            Range.positive(),
            "perte de charge",
            Text.of("head lost over the length", "charge perdue sur la longueur"));
    public static final Option UPSTREAM_LEVEL = number(
            Topic.HEAD,
            "upstream-level",
            Quantity.LENGTH,
            Range.any(),
            "cote amont",
            Text.of("level at the inlet", "cote à l’entrée"));
    public static final Option DOWNSTREAM_LEVEL = number(
            Topic.HEAD,
            "downstream-level",
            Quantity.LENGTH,
            Range.any(),
            "cote aval",
            Text.of("level at the outlet", "cote à la sortie"));
    public static final Option UPSTREAM_PRESSURE = number(
            Topic.HEAD,
            "upstream-pressure",
            Quantity.PRESSURE,
            Range.any(),
            "pression amont",
            Text.of("gauge pressure at the inlet", "pression relative à l’entrée"));
    public static final Option DOWNSTREAM_PRESSURE = number(
            Topic.HEAD,
            "downstream-pressure",
            Quantity.PRESSURE,
            Range.any(),
            "pression aval",
            Text.of("gauge pressure at the outlet", "pression relative à la sortie"));
    public static final Option MINOR_LOSS = number(
            Topic.HEAD,
            "minor-loss",
            Quantity.NUMBER,
            Range.atLeast(0),
            "coefficient de pertes singulières",
            Text.of("sum of the fittings’ loss coefficients K", "somme des coefficients de perte singulière K"));

    public static final Option LAW = word(
            Topic.WALL,
            "law",
            "ID",
            "the friction law, if not the one that the wall’s parameter picks",
            "la loi de frottement, si ce n’est pas celle que désigne le paramètre de paroi");
    public static final Option MATERIAL = word(
            Topic.WALL,
            "material",
            "ID",
            "take the law’s parameter from a material",
            "tire le paramètre de la loi d’un matériau");

    public static final Option TEMPERATURE = number(
            Topic.FLUID,
            "temperature",
            Quantity.TEMPERATURE,
            Range.between(0, 100),
            "température",
            Text.of("temperature of water; 20 °C unless given", "température de l’eau ; 20 °C par défaut"));
    public static final Option VISCOSITY = number(Topic.FLUID, Parameters.VISCOSITY);
    public static final Option DYNAMIC_VISCOSITY = number(
            Topic.FLUID,
            "dynamic-viscosity",
            Quantity.DYNAMIC_VISCOSITY,
            Range.positive(),
            "viscosité dynamique",
            Text.of("dynamic viscosity, with --density", "viscosité dynamique, avec --density"));
    public static final Option DENSITY = number(
            Topic.FLUID,
            "density",
            Quantity.DENSITY,
            Range.positive(),
            "masse volumique",
            Text.of("density of the fluid", "masse volumique du fluide"));
    public static final Option GRAVITY = number(
            Topic.FLUID,
            "gravity",
            Quantity.ACCELERATION,
            Range.positive(),
            "pesanteur",
            Text.of(
                    "acceleration of gravity; 9.81 m/s² unless given",
                    "accélération de la pesanteur ; 9,81 m/s² par défaut"));

    public static final Option FOR = word(
            Topic.PROCEDURE,
            "for",
            "NAME",
            "the dimension or the law’s parameter to find",
            "la dimension ou le paramètre de la loi à chercher");
    public static final Option KEEP_PROPORTIONS = flag(
            Topic.PROCEDURE,
            "keep-proportions",
            "scale the given section, and its depth with it",
            "met à l’échelle la section donnée, profondeur comprise");
    public static final Option METHOD = word(
            Topic.PROCEDURE,
            "method",
            "ID",
            "a published procedure in place of exact",
            "une méthode publiée au lieu de exact");
    public static final Option EXPLAIN = flag(
            Topic.PROCEDURE,
            "explain",
            "show the data, each step and the checks",
            "montre les données, chaque étape et les vérifications");

    public static final Option CATALOGUE = word(
            Topic.DESIGN,
            "catalogue",
            "ID/FILE",
            "pick the smallest real size that will do",
            "choisit la plus petite dimension commerciale qui convient");
    public static final Option MIN_VELOCITY = number(
            Topic.DESIGN,
            "min-velocity",
            Quantity.VELOCITY,
            Range.atLeast(0),
            "vitesse minimale",
            Text.of("least velocity in the size picked", "vitesse minimale dans la dimension retenue"));
    public static final Option MAX_VELOCITY = number(
            Topic.DESIGN,
            "max-velocity",
            Quantity.VELOCITY,
            Range.positive(),
            "vitesse maximale",
            Text.of("greatest velocity in the size picked", "vitesse maximale dans la dimension retenue"));
    public static final Option MIN_SHEAR = number(
            Topic.DESIGN,
            "min-shear",
            Quantity.PRESSURE,
            Range.atLeast(0),
            "contrainte minimale",
            Text.of("least wall shear in the size picked", "contrainte minimale à la paroi dans la dimension retenue"));
    public static final Option UNCERTAINTY = word(
            Topic.DESIGN,
            "uncertainty",
            "LIST",
            "errors of the data, such as flow=3%,gradient=5%",
            "erreurs sur les données, par exemple flow=3%,gradient=5%");
    public static final Option SWEEP = word(
            Topic.DESIGN,
            "sweep",
            "RANGE",
            "a table of answers, such as flow=100L/s..500L/s:9",
            "un tableau de réponses, par exemple flow=100L/s..500L/s:9");

    public static final Option BY = word(
            Topic.TABLE,
            "by",
            "COLUMN",
            "fit each group of rows that share this column’s value",
            "ajuste chaque groupe de lignes de même valeur dans cette colonne");
    public static final Option SHEET = word(
            Topic.TABLE,
            "sheet",
            "NAME",
            "the workbook’s sheet, if not the first",
            "la feuille du classeur, si ce n’est pas la première");
    public static final Option DECIMAL = word(
            Topic.TABLE,
            "decimal",
            "point|comma",
            "the table’s decimal mark, where it is ambiguous",
            "le séparateur décimal du tableau, s’il est ambigu");
    public static final Option ENCODING = word(
            Topic.TABLE,
            "encoding",
            "NAME",
            "the table’s character set, if it is not recognised",
            "le jeu de caractères du tableau, s’il n’est pas reconnu");
    public static final Option PASS_THROUGH = word(
            Topic.TABLE,
            "pass-through",
            "COLUMNS",
            "columns to copy without reading them",
            "colonnes à recopier sans les lire");

    public static final Option FORMAT = word(
            Topic.OUTPUT,
            "format",
            "text|json|jsonl|csv",
            "how to write the result; JSON is always SI",
            "forme du résultat ; le JSON est toujours en unités SI");
    public static final Option OUTPUT = word(
            Topic.OUTPUT,
            "output",
            "FILE",
            "write the result to a file, replaced only once complete",
            "écrit le résultat dans un fichier, remplacé une fois complet");
    public static final Option REPORT = word(
            Topic.OUTPUT,
            "report",
            "FILE.html",
            "also write a calculation note to print",
            "écrit aussi une note de calcul à imprimer");
    public static final Option UNITS = word(
            Topic.OUTPUT,
            "units",
            "si|us",
            "the units to print; a bare number is always read as SI",
            "les unités affichées ; un nombre seul est toujours lu en SI");
    public static final Option LANG = word(Topic.OUTPUT, "lang", "en|fr", "the language", "la langue");
    public static final Option HELP = flag(Topic.OUTPUT, "help", "show this help", "affiche cette aide");
    public static final Option VERSION = flag(Topic.OUTPUT, "version", "show the version", "affiche la version");

    public static final Option PLUGINS = word(
            Topic.PLUGINS,
            "plugins",
            "DIR/JAR",
            "load more shapes, laws and methods, as CONDUIT_PLUGINS does",
            "charge d’autres formes, lois et méthodes, comme CONDUIT_PLUGINS");

    /** Another name for {@link #GRADIENT}. */
    public static final String SLOPE = "slope";

    private Options() {}

    /** Returns the names that no shape or law may give to a parameter. */
    public static Set<String> reservedNames() {
        Set<String> names = new HashSet<>(List.of(SLOPE));
        for (Option option : DECLARED) {
            names.add(option.name());
        }
        return names;
    }

    /** Tells whether every command takes an option. */
    public static boolean isUniversal(Option option) {
        return option.equals(LANG) || option.equals(PLUGINS) || option.equals(HELP);
    }

    static List<Option> builtIn() {
        return List.copyOf(DECLARED);
    }

    private static Option number(Topic topic, Parameter parameter) {
        return declare(Option.number(DECLARED.size(), topic, parameter));
    }

    private static Option number(
            Topic topic, String name, Quantity quantity, Range range, String frenchLabel, Text help) {
        return number(
                topic,
                Parameter.of(name, quantity, range, help).labelled(Text.of(name.replace('-', ' '), frenchLabel)));
    }

    private static Option word(Topic topic, String name, String placeholder, String english, String french) {
        return declare(Option.word(DECLARED.size(), topic, name, placeholder, Text.of(english, french)));
    }

    private static Option flag(Topic topic, String name, String english, String french) {
        return declare(Option.flag(DECLARED.size(), topic, name, Text.of(english, french)));
    }

    private static Option declare(Option option) {
        DECLARED.add(option);
        return option;
    }
}

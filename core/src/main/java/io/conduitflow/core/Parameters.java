package io.conduitflow.core;

/** The inputs that several shapes, laws or solvers share, so that each has one name, range and wording. */
public final class Parameters {
    /** The flow Q. */
    public static final Parameter FLOW = positive(
                    "flow", Quantity.FLOW, "volume carried per time", "volume écoulé par unité de temps")
            .labelled(Text.of("flow", "débit"));

    /** The gradient J. */
    public static final Parameter GRADIENT = positive(
                    "gradient",
                    Quantity.GRADIENT,
                    "head loss per length; the bed slope under a free surface",
                    "perte de charge par unité de longueur ; pente du fond, à surface libre")
            .labelled(Text.of("gradient", "gradient de la perte de charge"));

    /** The depth h. */
    public static final Parameter DEPTH = positive(
                    "depth", Quantity.LENGTH, "depth above the lowest point", "profondeur au-dessus du point bas")
            .labelled(Text.of("depth", "profondeur"));

    /** The fill ξ. */
    public static final Parameter FILL = Parameter.of(
                    "fill",
                    Quantity.RATIO,
                    Range.positive().upTo(1),
                    Text.of("depth over height; 1 is full", "profondeur rapportée à la hauteur ; 1 en charge"))
            .labelled(Text.of("fill", "taux de remplissage"));

    /** The length L of a conduit. */
    public static final Parameter LENGTH = Parameter.length(
                    "length", Text.of("length of the conduit", "longueur de la conduite"))
            .labelled(Text.of("length", "longueur"));

    /** The inside diameter D. */
    public static final Parameter DIAMETER = Parameter.length(
                    "diameter", Text.of("inside diameter", "diamètre intérieur"))
            .labelled(Text.of("diameter", "diamètre"));

    /** The greatest inside width. */
    public static final Parameter WIDTH = Parameter.length("width", Text.of("inside width", "largeur intérieure"))
            .labelled(Text.of("width", "largeur"));

    /** The inside height. */
    public static final Parameter HEIGHT = Parameter.length("height", Text.of("inside height", "hauteur intérieure"))
            .labelled(Text.of("height", "hauteur"));

    /** The roughness ε. A law that takes a parameter of this name has its regime told from it. */
    public static final Parameter ROUGHNESS = Parameter.of(
                    "roughness",
                    Quantity.ROUGHNESS,
                    Range.atLeast(0),
                    Text.of(
                            "equivalent sand roughness of the wall",
                            "rugosité absolue de la paroi (grain de sable équivalent)"))
            .labelled(Text.of("roughness", "rugosité absolue"));

    /** Manning's n. */
    public static final Parameter MANNING_N = positive(
                    "manning-n", Quantity.MANNING, "Manning's roughness coefficient", "coefficient de Manning")
            .labelled(Text.of("Manning n", "coefficient de Manning"));

    /** The Reynolds number V·Dh/ν. */
    public static final Parameter REYNOLDS = positive("reynolds", Quantity.NUMBER, "V·Dh/ν", "V·Dh/ν")
            .labelled(Text.of("Reynolds number", "nombre de Reynolds"));

    /** The relative roughness ε/Dh. */
    public static final Parameter RELATIVE_ROUGHNESS = Parameter.of(
                    "relative-roughness", Quantity.NUMBER, Range.atLeast(0), Text.of("ε/Dh"))
            .labelled(Text.of("relative roughness", "rugosité relative"));

    /** The hydraulic radius Rh. */
    public static final Parameter HYDRAULIC_RADIUS = positive("hydraulic-radius", Quantity.LENGTH, "A/P", "A/P")
            .labelled(Text.of("hydraulic radius", "rayon hydraulique"));

    /** The mean velocity V. */
    public static final Parameter VELOCITY = positive(
                    "velocity",
                    Quantity.VELOCITY,
                    "mean velocity, which can stand for the flow",
                    "vitesse moyenne, qui peut tenir lieu de débit")
            .labelled(Text.of("velocity", "vitesse"));

    /** The kinematic viscosity ν. */
    public static final Parameter VISCOSITY = positive(
                    "viscosity", Quantity.VISCOSITY, "kinematic viscosity", "viscosité cinématique")
            .labelled(Text.of("viscosity", "viscosité cinématique"));

    /**
     * The dynamic viscosity μ.
     *
     * @since 1.2.0
     */
    public static final Parameter DYNAMIC_VISCOSITY = positive(
                    "dynamic-viscosity",
                    Quantity.DYNAMIC_VISCOSITY,
                    "dynamic viscosity, with --density",
                    "viscosité dynamique, avec --density")
            .labelled(Text.of("dynamic viscosity", "viscosité dynamique"));

    /**
     * The density ρ.
     *
     * @since 1.2.0
     */
    public static final Parameter DENSITY = positive(
                    "density", Quantity.DENSITY, "density of the fluid", "masse volumique du fluide")
            .labelled(Text.of("density", "masse volumique"));

    /**
     * The temperature of liquid water, in °C.
     *
     * @since 1.2.0
     */
    public static final Parameter TEMPERATURE = Parameter.of(
                    "temperature",
                    Quantity.TEMPERATURE,
                    Range.between(0, 100),
                    Text.of("temperature of water; 20 °C unless given", "température de l’eau ; 20 °C par défaut"))
            .labelled(Text.of("temperature", "température"));

    /**
     * The acceleration of gravity g.
     *
     * @since 1.2.0
     */
    public static final Parameter GRAVITY = positive(
                    "gravity",
                    Quantity.ACCELERATION,
                    "acceleration of gravity; 9.81 m/s² unless given",
                    "accélération de la pesanteur ; 9,81 m/s² par défaut")
            .labelled(Text.of("gravity", "accélération de la pesanteur"));

    private Parameters() {}

    private static Parameter positive(String name, Quantity quantity, String english, String french) {
        return Parameter.of(name, quantity, Range.positive(), Text.of(english, french));
    }
}

package io.conduitflow.report;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.report.shared.Levels;
import io.conduitflow.report.text.Labels;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.shared.SharedParameters;
import java.util.List;
import java.util.OptionalDouble;

/** A quantity that a state of flow has, with its key, its symbol and its name in each language. More may be added. */
@SuppressWarnings("ImmutableEnumChecker") // Text is immutable, but core takes no dependency to say so.
public enum Property {
    /** The flow Q. */
    FLOW("Q", Parameters.FLOW),
    /** The gradient J. */
    GRADIENT("J", Parameters.GRADIENT),
    /** The depth h. */
    DEPTH("h", Parameters.DEPTH),
    /** The level z of the free surface on a survey's datum, which other sections lack. */
    WATER_LEVEL("z", SharedParameters.WATER_LEVEL),
    /** The fill ξ, which an open channel lacks. */
    FILL("ξ", Parameters.FILL),
    /** The mean velocity V. */
    VELOCITY("V", Parameters.VELOCITY),
    /** The wetted area A. */
    AREA("A", "area", Quantity.AREA, Labels.WETTED_AREA),
    /** The wetted perimeter P. */
    WETTED_PERIMETER("P", "wetted_perimeter", Quantity.LENGTH, Labels.WETTED_PERIMETER),
    /** The surface width B. */
    SURFACE_WIDTH("B", "surface_width", Quantity.LENGTH, "surface width", "largeur au miroir"),
    /** The hydraulic radius Rh. */
    HYDRAULIC_RADIUS("Rh", Parameters.HYDRAULIC_RADIUS),
    /** The hydraulic diameter Dh. */
    HYDRAULIC_DIAMETER("Dh", "hydraulic_diameter", Quantity.LENGTH, "hydraulic diameter", "diamètre hydraulique"),
    /** The Reynolds number. */
    REYNOLDS("Re", Parameters.REYNOLDS),
    /** Darcy's friction factor f. */
    FRICTION_FACTOR("f", "friction_factor", Quantity.NUMBER, "friction factor", "coefficient de frottement"),
    /** The equivalent Chézy C. */
    CHEZY_C("C", "chezy_c", Quantity.CHEZY, "Chézy C", "coefficient de Chézy"),
    /** The equivalent Manning n. */
    MANNING_N("n", Parameters.MANNING_N),
    /** The equivalent Strickler k. */
    STRICKLER_K("k", "strickler_k", Quantity.STRICKLER, "Strickler k", "coefficient de Strickler"),
    /** The conveyance K. */
    CONVEYANCE("K", "conveyance", Quantity.FLOW, "conveyance", "conductivité"),
    /** The mean wall shear τ. */
    SHEAR_STRESS("τ", "shear_stress", Quantity.PRESSURE, "wall shear", "contrainte à la paroi"),
    /** The kinematic viscosity ν. */
    VISCOSITY("ν", Parameters.VISCOSITY),
    /** The Froude number, which a full conduit lacks. */
    FROUDE("Fr", "froude", Quantity.NUMBER, "Froude number", "nombre de Froude"),
    /** The lowest critical depth, which a full conduit lacks. */
    CRITICAL_DEPTH("hc", "critical_depth", Quantity.LENGTH, "critical depth", "profondeur critique"),
    /** The shear velocity u*. */
    SHEAR_VELOCITY("Vf", "shear_velocity", Quantity.VELOCITY, "shear velocity", "vitesse de frottement"),
    /** The section factor A·Rh^(2/3). */
    SECTION_FACTOR("Fs", "section_factor", Quantity.SECTION_FACTOR, "section factor", "facteur de section"),
    /** What a part-full conduit carries when full at the same gradient. */
    FULL_FLOW("Qp", "full_flow", Quantity.FLOW, "flow when full", "débit à pleine section"),
    /** A part-full conduit's flow over its full flow. */
    FLOW_RATIO("Q/Qp", "flow_ratio", Quantity.RATIO, "share of full flow", "rapport au débit à pleine section"),
    /** A divided section's α, by which V²/2g is multiplied to give its kinetic head. */
    ENERGY_COEFFICIENT("α", "energy_coefficient", Quantity.NUMBER, "energy coefficient", "coefficient de Coriolis"),
    /** A divided section's β, by which ρQV is multiplied to give its flux of momentum. */
    MOMENTUM_COEFFICIENT(
            "β", "momentum_coefficient", Quantity.NUMBER, "momentum coefficient", "coefficient de Boussinesq");

    private final String symbol;
    private final String key;
    private final Quantity quantity;
    private final Text label;

    Property(String symbol, Parameter parameter) {
        this(symbol, parameter.name().replace('-', '_'), parameter.quantity(), parameter.label());
    }

    Property(String symbol, String key, Quantity quantity, String english, String french) {
        this(symbol, key, quantity, Text.of(english, french));
    }

    Property(String symbol, String key, Quantity quantity, Text label) {
        this.symbol = symbol;
        this.key = key;
        this.quantity = quantity;
        this.label = label;
    }

    /** Returns the symbol that formulas use, such as {@code Rh}. */
    public String symbol() {
        return symbol;
    }

    /** Returns the name in JSON and tables, such as {@code hydraulic_radius}. */
    public String key() {
        return key;
    }

    /** Returns the kind of quantity. */
    public Quantity quantity() {
        return quantity;
    }

    /** Returns the name for people, as it stands inside a sentence. */
    public Text label() {
        return label;
    }

    /** Returns the value in a state, in SI; empty where it does not apply. */
    public OptionalDouble in(FlowState state) {
        return switch (this) {
            case ENERGY_COEFFICIENT ->
                state.section().isDivided() ? OptionalDouble.of(state.energyCoefficient()) : OptionalDouble.empty();
            case MOMENTUM_COEFFICIENT ->
                state.section().isDivided() ? OptionalDouble.of(state.momentumCoefficient()) : OptionalDouble.empty();
            case FULL_FLOW -> state.fullFlow();
            case FLOW_RATIO -> state.flowRatio();
            case SHEAR_VELOCITY -> OptionalDouble.of(state.shearVelocity());
            case SECTION_FACTOR -> OptionalDouble.of(state.sectionFactor());
            case WATER_LEVEL -> Levels.ofWater(state.section(), state.depth());
            case FILL -> state.fill();
            case FROUDE -> state.froude();
            case CRITICAL_DEPTH -> lowest(state.criticalDepths());
            case DEPTH -> OptionalDouble.of(state.depth());
            case AREA -> OptionalDouble.of(state.area());
            case WETTED_PERIMETER -> OptionalDouble.of(state.wettedPerimeter());
            case SURFACE_WIDTH -> OptionalDouble.of(state.surfaceWidth());
            case HYDRAULIC_RADIUS -> OptionalDouble.of(state.hydraulicRadius());
            case HYDRAULIC_DIAMETER -> OptionalDouble.of(state.hydraulicDiameter());
            case FLOW -> OptionalDouble.of(state.flow());
            case GRADIENT -> OptionalDouble.of(state.gradient());
            case VELOCITY -> OptionalDouble.of(state.velocity());
            case REYNOLDS -> OptionalDouble.of(state.reynolds());
            case FRICTION_FACTOR -> OptionalDouble.of(state.frictionFactor());
            case CHEZY_C -> OptionalDouble.of(state.chezyC());
            case MANNING_N -> OptionalDouble.of(state.manningN());
            case STRICKLER_K -> OptionalDouble.of(state.stricklerK());
            case CONVEYANCE -> OptionalDouble.of(state.conveyance());
            case SHEAR_STRESS -> OptionalDouble.of(state.shearStress());
            case VISCOSITY -> OptionalDouble.of(state.fluid().viscosity());
        };
    }

    private static OptionalDouble lowest(List<Double> depths) {
        return depths.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(depths.get(0));
    }
}

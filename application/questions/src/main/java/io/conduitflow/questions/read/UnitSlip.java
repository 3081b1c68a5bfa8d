package io.conduitflow.questions.read;

import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.rows.CellSlip;
import io.conduitflow.report.Property;
import io.conduitflow.solvers.FlowState;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a value that is legal but looks as if it were meant in another unit. */
public final class UnitSlip {

    /** The least side slope that looks like an angle in degrees. */
    private static final double FLAT_BANK = 15;

    private static final double WIDE_CHANNEL = 500;
    private static final double DEEP_CHANNEL = 50;
    private static final double ROUGH_SHARE = 0.05;
    /** In m: a boulder. */
    private static final double COARSE_WALL = 0.5;

    private static final double STEEP = 0.5;
    /** In m³/s, for a closed conduit. */
    private static final double LARGE_FLOW = 100;
    /** In m/s. */
    private static final double FAST = 30;
    /** In m²/s: ten times honey's. */
    private static final double VISCOUS = 0.1;
    /** In Pa: a centimetre of water. */
    private static final double SLIGHT_PRESSURE = 100;

    /** Manning's n runs from glass to a wooded flood plain, where few walls are as many metres rough. */
    private static final double SMOOTHEST_N = 0.008;

    private static final double ROUGHEST_N = 0.15;
    private static final double ROUGHEST_C = 40;
    private static final double SMOOTHEST_C = 160;
    /** A gradient that is usual in a small pressure pipe, and rare in a sewer. */
    private static final double STEEP_SEWER = 0.1;
    /** In m/s: few pipes are designed to run faster. */
    private static final double BRISK = 3;
    /** From here on, a gradient looks like the 200 of 1:200. */
    private static final double FLAT_RUN = 20;

    private static final double FREEZING_IN_FAHRENHEIT = 32;

    private final Signature given;
    private final List<Option> options = new ArrayList<>();
    private final List<Warning> ofFiles;
    private final boolean printsUsUnits;
    private final boolean hasGravityWall;

    /** Watches the numbers that a finished plan uses. */
    public UnitSlip(Planner planner) {
        given = planner.given();
        boolean byManning = false;
        for (Option option : given.vocabulary().options()) {
            if (option.kind() == Option.Kind.NUMBER && planner.uses(option)) {
                options.add(option);
                byManning |= option.quantity() == Quantity.MANNING || option.quantity() == Quantity.STRICKLER;
            }
        }
        hasGravityWall = byManning;
        ofFiles = planner.remarks().amongUsUnits();
        printsUsUnits = given.printsUsUnits();
    }

    public List<Option> options() {
        return options;
    }

    /** Tells whether US units are asked for, or are most of those written. */
    public boolean isAmongUsUnits(Numbers numbers) {
        return printsUsUnits || numbers.isMostlyCustomary();
    }

    /** Warns of each doubtful number, and of the files of bare lengths that the plan has read. */
    public void warn(Numbers numbers, @Nullable Result first, Remarks remarks) {
        for (int i = 0; i < options.size(); i++) {
            Text slip = of(options.get(i), numbers, first);
            if (slip != null) {
                remarks.warn(QuestionCodes.UNIT_SLIP, slip);
            }
        }
        if (isAmongUsUnits(numbers)) {
            remarks.warn(ofFiles);
        }
    }

    /** Returns what to say of an option's value, given the first result if there is one; null if it looks right. */
    @Nullable
    Text of(Option option, Numbers numbers, @Nullable Result first) {
        double value = numbers.get(option);
        Quantity quantity = option.quantity();
        if (option.owner() == Option.Owner.LAW
                && ((quantity == Quantity.MANNING && value >= 1) || (quantity == Quantity.STRICKLER && value < 1))) {
            return Text.of(
                            "{0} is {1}, far from any real wall: Manning’s n is near 0.013, and Strickler’s k near 75",
                            "{0} vaut {1}, loin de toute paroi réelle : le n de Manning est voisin de 0,013, le k de Strickler de 75")
                    .with(given.name(option), value);
        }
        if (numbers.hasUnit(option) || value == 0) {
            return null;
        }
        Doubt doubt = ofSize(option, value, first);
        if ((doubt == null || doubt.other() == null) && isAmongUsUnits(numbers)) {
            Doubt customary = inUsUnits(option, value);
            doubt = customary == null ? doubt : customary;
        }
        return doubt == null ? null : doubt.about(option, value, given);
    }

    private @Nullable Doubt ofSize(Option option, double value, @Nullable Result first) {
        FlowState state = first == null ? null : first.state();
        return switch (option.owner()) {
            case SHAPE -> ofDimension(option.quantity(), value, first);
            case LAW -> option.quantity() == Quantity.ROUGHNESS ? ofRoughness(option, value, state) : null;
            case CONDUIT -> {
                if (option.equals(Options.GRADIENT)) {
                    yield ofGradient(value, state);
                }
                yield option.equals(Options.FLOW) ? ofFlow(value, first) : ofOther(option, value);
            }
        };
    }

    /** A property of the fluid is doubted only nearer to water's figure in US units than to that in SI. */
    private static @Nullable Doubt inUsUnits(Option option, double value) {
        return switch (option.quantity()) {
            case LENGTH -> isInInches(option, value) ? Doubt.of("in", "ft") : Doubt.of("ft");
            case ROUGHNESS -> Doubt.of("ft", "in");
            case AREA -> Doubt.of("ft2");
            case FLOW -> Doubt.of("cfs", "gpm", "MGD");
            case VELOCITY -> Doubt.of("ft/s");
            case PRESSURE -> option.equals(Options.MIN_SHEAR) ? Doubt.of("psf") : value < 1000 ? Doubt.of("psi") : null;
            case TEMPERATURE -> value >= FREEZING_IN_FAHRENHEIT ? Doubt.of("F") : null;
            case VISCOSITY -> value > 3e-6 && value < VISCOUS ? Doubt.of("ft2/s") : null;
            case DENSITY -> value > 30 && value < 200 ? Doubt.of("lb/ft3") : null;
            case ACCELERATION -> value > 30 ? Doubt.of("ft/s2") : null;
            default -> null;
        };
    }

    /** Pipes are sold in inches from 4 up, while models give the same pipes as a few feet. */
    private static boolean isInInches(Option option, double value) {
        return option.owner() == Option.Owner.SHAPE && value >= (option.name().equals("diameter") ? 4 : 12);
    }

    private static @Nullable Doubt ofDimension(Quantity quantity, double value, @Nullable Result first) {
        if (quantity == Quantity.LENGTH
                && value >= CellSlip.LARGE_CONDUIT
                && (value >= WIDE_CHANNEL || first == null || isClosed(first))) {
            return value < 100 ? Doubt.of("mm", "cm", "in") : Doubt.of("mm");
        }
        return quantity == Quantity.SIDE_SLOPE && value >= FLAT_BANK && value <= 90 ? Doubt.of("deg") : null;
    }

    private static @Nullable Doubt ofRoughness(Option option, double value, @Nullable FlowState state) {
        if (!option.name().equals(Parameters.ROUGHNESS.name())) {
            // A law's own length, such as the grain of a gravel bed, may well be a large share of the depth.
            return value >= COARSE_WALL ? Doubt.of("mm") : null;
        }
        if (value >= SMOOTHEST_N && value <= ROUGHEST_N) {
            return new Doubt(List.of("mm"), Parameters.MANNING_N.name());
        }
        if (value >= ROUGHEST_C && value <= SMOOTHEST_C) {
            return new Doubt(List.of("mm"), "hazen-williams-c");
        }
        // Without an answer there is no hydraulic diameter, and a roughness in metres is a likely cause.
        boolean large = value > ROUGH_SHARE * (state == null ? 1 : state.hydraulicDiameter()) || value >= COARSE_WALL;
        return large ? Doubt.of("mm") : null;
    }

    private @Nullable Doubt ofGradient(double value, @Nullable FlowState state) {
        if (value >= FLAT_RUN) {
            return Doubt.of(Doubt.ONE_IN, "m/km");
        }
        double velocity = state == null ? 0 : state.velocity();
        boolean isSewer = hasGravityWall || (state != null && !state.isPressurised());
        boolean steep = value >= STEEP
                || (value >= STEEP_SEWER && (isSewer || velocity > BRISK))
                || (value >= STEEP_SEWER / 2 && velocity > 2 * BRISK);
        return steep ? Doubt.of("%", "m/km") : null;
    }

    private static @Nullable Doubt ofFlow(double value, @Nullable Result first) {
        FlowState state = first == null ? null : first.state();
        boolean large =
                (value >= LARGE_FLOW && isClosed(first)) || (value >= 1 && state != null && state.velocity() > FAST);
        return large ? Doubt.of("L/s", "m3/h") : null;
    }

    private static @Nullable Doubt ofOther(Option option, double value) {
        if ((option.equals(Options.DEPTH) || Options.isEndDepth(option)) && value >= DEEP_CHANNEL) {
            return Doubt.of("mm", "cm");
        }
        if (option.equals(Options.VISCOSITY) && value >= VISCOUS) {
            return Doubt.of("cSt");
        }
        return value > 0 && value < SLIGHT_PRESSURE && EndsReader.PRESSURES.contains(option)
                ? Doubt.of("bar", "kPa")
                : null;
    }

    private static boolean isClosed(@Nullable Result result) {
        return result != null && (result.has(Fields.of(Property.FILL)) || result.has(Fields.GREATEST_FILL));
    }
}

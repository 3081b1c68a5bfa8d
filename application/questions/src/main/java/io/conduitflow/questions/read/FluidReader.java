package io.conduitflow.questions.read;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.plan.Input;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.report.Note;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the fluid and the gravity. */
public final class FluidReader {
    public static final List<Option> OPTIONS = List.of(
            Options.TEMPERATURE, Options.VISCOSITY, Options.DYNAMIC_VISCOSITY, Options.DENSITY, Options.GRAVITY);

    /** Of the water that is assumed, in °C. */
    public static final double USUAL_TEMPERATURE = 20;

    public static final Fluid WATER = Fluid.waterAt(USUAL_TEMPERATURE);

    /** In kg/m³, of a fluid that is given by its kinematic viscosity alone. */
    private static final double USUAL_DENSITY = 1000;

    /** A density that differs from water's by more than this share, which sea water's does not, is another fluid's. */
    private static final double UNLIKE_WATER = 0.05;

    /** Liquid water's viscosity from 100 °C to 0 °C, a little widened: in m²/s, and in Pa·s. */
    private static final Range KINEMATIC_OF_WATER = Range.between(0.28e-6, 1.9e-6);

    private static final Range DYNAMIC_OF_WATER = Range.between(0.27e-3, 1.9e-3);

    private final Signature given;
    private final List<Option> replaced = new ArrayList<>();
    private final @Nullable Input source;
    private final @Nullable Input density;
    private final @Nullable Input gravity;

    private FluidReader(Planner planner, @Nullable Input source, @Nullable Input density) {
        this.given = planner.given();
        this.source = source;
        this.density = density;
        if (source != null && source.option().equals(Options.TEMPERATURE)) {
            for (Option property : List.of(Options.VISCOSITY, Options.DYNAMIC_VISCOSITY, Options.DENSITY)) {
                if (given.has(property) && given.outranks(Options.TEMPERATURE, property)) {
                    replaced.add(property);
                }
            }
        }
        this.gravity = planner.numberIfGiven(Options.GRAVITY);
        if (gravity == null) {
            planner.remarks().assume(Text.of("g = {0}").with(Quantity.ACCELERATION.of(WATER.gravity())));
        }
    }

    /** Claims the given fluid, or assumes water at 20 °C. */
    public static FluidReader of(Planner planner) {
        Signature given = planner.given();
        Option source = given.either(Options.TEMPERATURE, given.either(Options.VISCOSITY, Options.DYNAMIC_VISCOSITY));
        // A default density belongs to the default fluid, which a row's own temperature replaces with water.
        boolean isReplaced = Options.TEMPERATURE.equals(source) && given.outranks(Options.TEMPERATURE, Options.DENSITY);
        Input density = isReplaced ? null : planner.numberIfGiven(Options.DENSITY);
        if (source == null) {
            Text water = density == null
                    ? Text.of("water at {0}", "eau à {0}")
                    : Text.of("the viscosity of water at {0}", "viscosité de l’eau à {0}");
            planner.remarks().assume(water.with(Quantity.TEMPERATURE.of(USUAL_TEMPERATURE)));
        } else if (density == null && source.equals(Options.DYNAMIC_VISCOSITY)) {
            throw given.refusal(Text.of("{1} needs {0}", "{1} nécessite {0}"), Options.DENSITY, source);
        } else if (density == null && source.equals(Options.VISCOSITY)) {
            planner.remarks().assume(Text.of("ρ = {0}").with(Quantity.DENSITY.of(USUAL_DENSITY)));
        }
        return new FluidReader(planner, source == null ? null : planner.number(source), density);
    }

    /** Claims the gravity, for a calculation in which nothing else of the fluid matters. */
    public static FluidReader gravityOnly(Planner planner) {
        return new FluidReader(planner, null, null);
    }

    public Fluid in(Numbers numbers, Remarks remarks) {
        Fluid fluid;
        if (source == null || source.option().equals(Options.TEMPERATURE)) {
            fluid = withDensity(source == null ? WATER : Fluid.waterAt(source.in(numbers)), numbers, remarks);
            warnIfAnotherFluid(numbers, remarks);
        } else if (source.option().equals(Options.VISCOSITY)) {
            fluid = Fluid.ofViscosity(source.in(numbers)).withDensity(Input.orElse(density, numbers, USUAL_DENSITY));
        } else {
            fluid = Fluid.ofDynamicViscosity(
                    source.in(numbers), Objects.requireNonNull(density).in(numbers));
        }
        return gravity == null ? fluid : fluid.withGravity(gravity.in(numbers));
    }

    private void warnIfAnotherFluid(Numbers numbers, Remarks remarks) {
        for (int i = 0; i < replaced.size(); i++) {
            Option property = replaced.get(i);
            double value = numbers.get(property);
            boolean isWaters = property.equals(Options.DENSITY)
                    ? Math.abs(value / USUAL_DENSITY - 1) <= UNLIKE_WATER
                    : (property.equals(Options.VISCOSITY) ? KINEMATIC_OF_WATER : DYNAMIC_OF_WATER).contains(value);
            if (!isWaters) {
                Text message = Text.of(
                        "{0} makes the fluid water, in place of the one that has {1} {2}; to keep that one, give the row its viscosity, or leave the temperature’s column unread with {3}",
                        "avec {0}, le fluide est de l’eau, et non plus celui que définit {1} {2} ; pour garder celui-ci, donnez sa viscosité à la ligne, ou ne lisez pas la colonne de température, avec {3}");
                remarks.warn(
                        QuestionCodes.WATER_VISCOSITY,
                        message.with(
                                given.name(Options.TEMPERATURE),
                                given.name(property),
                                property.quantity().of(value),
                                given.nameBeside(Options.PASS_THROUGH)));
                return;
            }
        }
    }

    private Fluid withDensity(Fluid water, Numbers numbers, Remarks remarks) {
        if (density == null) {
            return water;
        }
        double value = density.in(numbers);
        if (Math.abs(value / water.density() - 1) > UNLIKE_WATER) {
            Text message = Text.of(
                    "a density of {0} is not water’s, yet water’s viscosity was used; give {1} or {2}",
                    "une masse volumique de {0} n’est pas celle de l’eau, dont la viscosité a pourtant été prise ; donnez {1} ou {2}");
            remarks.warn(
                    QuestionCodes.WATER_VISCOSITY,
                    message.with(
                            Quantity.DENSITY.of(value),
                            given.name(Options.VISCOSITY),
                            given.name(Options.DYNAMIC_VISCOSITY)));
        }
        return water.withDensity(value);
    }

    /** Adds to a note a temperature or a dynamic viscosity, which a fluid holds only through what follows from it. */
    public Note describe(Note note, Numbers numbers) {
        if (source == null || source.option().equals(Options.TEMPERATURE)) {
            return note.withTemperature(Input.orElse(source, numbers, USUAL_TEMPERATURE));
        }
        return source.option().equals(Options.VISCOSITY) ? note : note.withDynamicViscosity(source.in(numbers));
    }
}

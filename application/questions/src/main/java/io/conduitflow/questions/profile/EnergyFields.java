package io.conduitflow.questions.profile;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.profiles.SectionFlow;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Result;
import java.util.List;

/** The energy and the force of a flow at one depth. */
public final class EnergyFields {
    static final Field SPECIFIC_FORCE =
            detail("specific-force", Quantity.VOLUME, Text.of("specific force", "impulsion spécifique"));

    private static final Field SPECIFIC_ENERGY = detail(
                    "specific-energy", Quantity.LENGTH, Text.of("specific energy", "charge spécifique"))
            .as(Field.Kind.HEAD);
    private static final Field ALTERNATE_DEPTH =
            detail("alternate-depth", Quantity.LENGTH, Text.of("alternate depth", "profondeur correspondante"));

    public static final List<Field> ALL = List.of(SPECIFIC_ENERGY, SPECIFIC_FORCE, ALTERNATE_DEPTH);

    private EnergyFields() {}

    private static Field detail(String name, Quantity quantity, Text label) {
        return Field.number(name, quantity, label).at(Field.Place.DETAILS).onRequest();
    }

    /** States them, unless the section is divided: its α and β depend on a wall. */
    public static Result stated(Result result, Section section, double depth, double flow, Fluid fluid) {
        if (section.isDivided()) {
            return result;
        }
        return result.withLater(
                        SPECIFIC_ENERGY,
                        () -> SectionFlow.of(section, flow, fluid).specificEnergy(depth))
                .withLater(
                        SPECIFIC_FORCE,
                        () -> SectionFlow.of(section, flow, fluid).specificForce(depth))
                .withLater(
                        ALTERNATE_DEPTH,
                        () -> SectionFlow.of(section, flow, fluid)
                                .alternateDepth(depth)
                                .orElse(Double.NaN));
    }
}

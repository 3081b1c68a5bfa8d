package io.conduitflow.questions.result;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.report.Property;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.ZoneFlow;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The wet zones of a divided section, as parts of its result. */
public final class ZoneFields {
    public static final String NAME = "zones";

    public static final Field FROM = Field.number("from", Quantity.LENGTH, Text.of("from", "de"));
    public static final Field TO = Field.number("to", Quantity.LENGTH, Text.of("to", "à"));
    public static final Field SHARE = Field.number("share", Quantity.RATIO, Text.of("share", "part"));

    private static final Text LININGS = Text.of("linings", "revêtements");

    private ZoneFields() {}

    /** Returns the field of the zones, each of which has the parameter of whichever law applies. */
    public static Field of(Vocabulary vocabulary) {
        List<Field> walls = new ArrayList<>();
        for (Option parameter : vocabulary.optionsOf(Option.Owner.LAW)) {
            walls.add(Fields.of(parameter));
        }
        List<Field> lining = Fields.of(Property.WETTED_PERIMETER, Property.HYDRAULIC_RADIUS);
        lining.addAll(walls);
        List<Field> zone = new ArrayList<>(List.of(FROM, TO, Fields.of(Property.FLOW), SHARE));
        zone.addAll(Fields.of(Property.AREA, Property.WETTED_PERIMETER, Property.VELOCITY));
        zone.addAll(walls);
        zone.add(Fields.EQUIVALENT_MANNING_N);
        zone.add(Field.parts("linings", LININGS, lining));
        return Field.parts(NAME, Text.of("zones"), zone).readBy(new Zones()).onRequest();
    }

    private record Zones() implements Getter {
        @Override
        public @Nullable List<Result> parts(Result result) {
            FlowState state = result.state();
            return state == null || !state.section().isDivided()
                    ? null
                    : state.zones().stream().map(zone -> result(zone, state)).toList();
        }
    }

    private static Result result(ZoneFlow zone, FlowState state) {
        Wetted wetted = zone.zone().wetted();
        Result result = Result.empty()
                .with(FROM, zone.zone().from())
                .with(TO, zone.zone().to())
                .with(Fields.of(Property.FLOW), zone.flow())
                .with(SHARE, zone.flow() / state.flow())
                .with(Fields.of(Property.AREA), wetted.area())
                .with(Fields.of(Property.WETTED_PERIMETER), wetted.perimeter())
                .with(Fields.of(Property.VELOCITY), zone.velocity());
        if (zone.shares().size() == 1) {
            return withWall(result, zone.shares().get(0).friction());
        }
        double composite = Math.pow(wetted.hydraulicRadius(), 2.0 / 3) * Math.sqrt(state.gradient()) / zone.velocity();
        boolean isHorton = state.friction().law().id().equals("manning");
        return result.with(isHorton ? Fields.of(Property.MANNING_N) : Fields.EQUIVALENT_MANNING_N, composite)
                .with(
                        Field.parts("linings", LININGS, List.of()),
                        zone.shares().stream().map(ZoneFields::lining).toList());
    }

    private static Result lining(ZoneFlow.Share share) {
        return withWall(Result.empty(), share.friction())
                .with(Fields.of(Property.WETTED_PERIMETER), share.perimeter())
                .with(Fields.of(Property.HYDRAULIC_RADIUS), share.hydraulicRadius());
    }

    /** States the parameters of a wall. */
    public static Result withWall(Result bare, Friction wall) {
        Result result = bare;
        for (Parameter parameter : wall.law().parameters()) {
            if (wall.parameters().has(parameter)) {
                result = result.with(Fields.wall(parameter), wall.parameters().get(parameter));
            }
        }
        return result;
    }
}

package io.conduitflow.solvers;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Zone;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks the law's range zone by zone, since the whole section's radius and velocity are those of no wall. */
final class ZoneDoubts {
    /** A zone below this share of the whole cannot spoil the answer, and a plain is always a film at first. */
    private static final double TELLING = 0.05;

    private ZoneDoubts() {}

    static List<Warning> of(FlowState state) {
        List<Warning> all = new ArrayList<>();
        for (ZoneFlow zone : state.zones()) {
            if (zone.velocity() == 0 && zone.zone().wetted().area() > TELLING * state.area()) {
                Text message = Text.of(
                        "{0} has no value for water this shallow, which was taken as still",
                        "{0} n’est pas définie pour une eau si peu profonde, qui est supposée immobile");
                all.add(in(
                        zone.zone(),
                        new Warning(
                                Warning.OUTSIDE_RANGE,
                                message.with(state.friction().law().title()))));
            }
            for (ZoneFlow.Share share : zone.shares()) {
                if (share.perimeter() * share.hydraulicRadius() * zone.velocity() > TELLING * state.flow()) {
                    share.friction()
                            .warnings(share.hydraulicRadius(), zone.velocity(), state.gradient(), state.fluid())
                            .forEach(warning -> all.add(in(zone.zone(), warning)));
                }
            }
        }
        return all.stream().distinct().toList();
    }

    /** Adds to a section's {@link Warning#ONE_CHANNEL} warning the flow that the banks it proposes would give under this law. */
    static Warning withDividedFlow(Warning doubt, UniformFlow uniform, FlowState state) {
        Optional<Section> divided = doubt.code().equals(Warning.ONE_CHANNEL)
                ? state.section().proposedDivision(state.depth())
                : Optional.empty();
        double flow = divided.isEmpty() ? Double.NaN : uniform.flowOf(divided.get(), state.depth(), state.gradient());
        if (Double.isNaN(flow)) {
            return doubt;
        }
        Text message = Text.of(
                "{0}: with this wall everywhere it would be {1}", "{0} : avec cette paroi partout, il vaudrait {1}");
        return new Warning(doubt.code(), message.with(doubt.message(), Quantity.FLOW.of(flow)));
    }

    private static Warning in(Zone zone, Warning warning) {
        Text message = Text.of("in the zone from {0} to {1}, {2}", "dans la zone de {0} à {1}, {2}");
        return new Warning(
                warning.code(),
                message.with(Quantity.LENGTH.of(zone.from()), Quantity.LENGTH.of(zone.to()), warning.message()));
    }
}

package io.conduitflow.testkit;

import static io.conduitflow.testkit.Specimen.metres;

import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.geometry.Zone;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Holds a divided section to its zones, from which alone the solvers take its flow. */
final class ZoneChecks {
    static final List<ContractCheck<Specimen>> ALL = List.of(new ContractCheck<>("zones", ZoneChecks::zones));

    private static final double ROUNDING = 1e-9;

    /** The share of the reach over which the growth of a zone's area is measured. */
    private static final double STEP = 1e-7;

    private ZoneChecks() {}

    private static void zones(Specimen specimen) {
        List<Zone> dry = specimen.section().zones(0);
        if (specimen.section().isDivided() == dry.isEmpty()) {
            throw new Breach("is-divided-contradicts");
        }
        DoubleStream.concat(DoubleStream.of(specimen.depths()), DoubleStream.of(specimen.reach()))
                .forEach(depth -> {
                    List<Zone> zones = specimen.section().zones(depth);
                    if (!layout(zones).equals(layout(dry))) {
                        throw new Breach("zones-change", metres(depth));
                    }
                    if (!zones.isEmpty()) {
                        addUp(specimen, depth, zones);
                        grow(specimen, depth, zones);
                    }
                });
        for (int i = 0; i < dry.size(); i++) {
            if (!(dry.get(i).from() <= dry.get(i).to())
                    || (i > 0 && dry.get(i).from() < dry.get(i - 1).from())) {
                throw new Breach("zones-out-of-order", i + 1);
            }
        }
    }

    private static List<?> layout(List<Zone> zones) {
        return zones.stream()
                .map(zone -> zone.stretches().stream().map(Zone.Stretch::wall).toList())
                .toList();
    }

    private static void addUp(Specimen specimen, double depth, List<Zone> zones) {
        Wetted whole = specimen.at(depth);
        List<ToDoubleFunction<Wetted>> measures = List.of(Wetted::area, Wetted::perimeter, Wetted::surfaceWidth);
        for (int i = 0; i < measures.size(); i++) {
            ToDoubleFunction<Wetted> measure = measures.get(i);
            double[] parts =
                    zones.stream().map(Zone::wetted).mapToDouble(measure).toArray();
            double sum = DoubleStream.of(parts).map(Math::abs).sum();
            if (!(Math.abs(sum - measure.applyAsDouble(whole))
                    <= ROUNDING * (i == 0 ? whole.area() : whole.perimeter()))) {
                throw new Breach(
                        "zones-do-not-add-up",
                        metres(depth),
                        List.of("A", "P", "B").get(i),
                        sum,
                        measure.applyAsDouble(whole));
            }
        }
    }

    /** The Froude number takes each zone's width for the growth of its area. */
    private static void grow(Specimen specimen, double depth, List<Zone> zones) {
        double step = STEP * specimen.reach();
        if (depth + step > specimen.reach()
                || specimen.section().breaks().stream().anyMatch(level -> Math.abs(level - depth) <= step)) {
            return;
        }
        List<Zone> below = specimen.section().zones(depth - step);
        List<Zone> above = specimen.section().zones(depth + step);
        for (int i = 0; i < zones.size(); i++) {
            double growth =
                    (above.get(i).wetted().area() - below.get(i).wetted().area()) / (2 * step);
            if (!(Math.abs(growth - zones.get(i).wetted().surfaceWidth())
                    <= 1e-4 * specimen.at(depth).perimeter())) {
                throw new Breach(
                        "zone-width-is-not-slope",
                        metres(depth),
                        i + 1,
                        metres(growth),
                        metres(zones.get(i).wetted().surfaceWidth()));
            }
        }
    }
}

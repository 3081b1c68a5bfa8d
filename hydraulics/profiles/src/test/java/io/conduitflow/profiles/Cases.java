package io.conduitflow.profiles;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Warning;
import io.conduitflow.friction.colebrook.Colebrook;
import io.conduitflow.friction.manning.Manning;
import io.conduitflow.sections.circular.Circular;
import io.conduitflow.sections.trapezoidal.RectangularChannel;
import io.conduitflow.sections.trapezoidal.TrapezoidalChannel;
import java.util.List;
import java.util.stream.Collectors;

/** The reaches that several tests share. */
final class Cases {
    static final Fluid WATER = Fluid.ofViscosity(1e-6);
    static final Profiles PROFILES = Profiles.of(WATER);
    static final EndDepth FREE = EndDepth.notGiven();
    static final EndDepth CRITICAL = EndDepth.critical();

    private Cases() {}

    static Reach canal(double slope) {
        return Reach.of(TrapezoidalChannel.of(3, 2), Manning.withN(0.015), 10, slope);
    }

    static Reach flume(double slope) {
        return Reach.of(RectangularChannel.of(3), Manning.withN(0.013), 8, slope);
    }

    static Reach apron() {
        return Reach.of(RectangularChannel.of(6.1), Manning.withN(0.014), 17, 0.001);
    }

    static Reach pipe(double slope) {
        return Reach.of(Circular.ofDiameter(1), Colebrook.withRoughness(1.5e-3), 0.8, slope);
    }

    static EndDepth depth(double metres) {
        return EndDepth.of(metres);
    }

    static Profile solve(EndDepth upstream, EndDepth downstream, Reach... reaches) {
        return PROFILES.along(List.of(reaches), upstream, downstream).orThrow();
    }

    static String classes(Profile profile) {
        return profile.curves().stream().map(curve -> curve.curveClass().id()).collect(Collectors.joining(" "));
    }

    static List<String> codes(Profile profile) {
        return profile.warnings().stream().map(Warning::code).toList();
    }

    static void close(double expected, double actual) {
        assertEquals(expected, actual, 1e-9 * Math.abs(expected));
    }
}

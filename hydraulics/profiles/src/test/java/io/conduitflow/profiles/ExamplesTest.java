package io.conduitflow.profiles;

import static io.conduitflow.profiles.Cases.CRITICAL;
import static io.conduitflow.profiles.Cases.FREE;
import static io.conduitflow.profiles.Cases.PROFILES;
import static io.conduitflow.profiles.Cases.WATER;
import static io.conduitflow.profiles.Cases.apron;
import static io.conduitflow.profiles.Cases.canal;
import static io.conduitflow.profiles.Cases.classes;
import static io.conduitflow.profiles.Cases.close;
import static io.conduitflow.profiles.Cases.codes;
import static io.conduitflow.profiles.Cases.depth;
import static io.conduitflow.profiles.Cases.flume;
import static io.conduitflow.profiles.Cases.pipe;
import static io.conduitflow.profiles.Cases.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.geometry.Section;
import io.conduitflow.friction.colebrook.Colebrook;
import io.conduitflow.friction.manning.Manning;
import io.conduitflow.sections.circular.Circular;
import io.conduitflow.sections.ovoid.Ovoid;
import io.conduitflow.sections.trapezoidal.TrapezoidalChannel;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Published examples and others, against their values computed separately in 25 digits. */
class ExamplesTest {
    private static final double FOOT = 0.3048;
    private static final double CFS = FOOT * FOOT * FOOT;

    /** Maurer, Hydraulics and Water Resources, 5.6, which prints 491.75 m from two steps. */
    @Test
    void maurersBackwater() {
        Profile profile =
                PROFILES.upstreamFrom(canal(0.0009), depth(1.4), depth(1.2)).orThrow();
        close(499.21032125889906, profile.length());
        close(1.1471365082275613, profile.reaches().get(0).normalDepths().get(0));
        close(0.8555010741794349, profile.reaches().get(0).criticalDepths().get(0));
        assertEquals("M1", classes(profile));
        close(
                499.21032125889906,
                PROFILES.downstreamFrom(canal(0.0009), depth(1.2), depth(1.4))
                        .orThrow()
                        .length());
    }

    /** Bedient and others, Hydrology and Floodplain Analysis, 7-5, which prints 870.4 ft with 1.49 and g = 32.2. */
    @Test
    void bedientsDrawdown() {
        double n = 0.025 / 1.49 / Math.cbrt(FOOT);
        Reach reach = Reach.of(TrapezoidalChannel.of(20 * FOOT, 1.5), Manning.withN(n), 1000 * CFS, 0.001);
        Profiles inFeet = Profiles.of(WATER.withGravity(32.2 * FOOT));
        close(
                873.5376786,
                inFeet.upstreamFrom(reach, CRITICAL, depth(5.9 * FOOT))
                                .orThrow()
                                .length()
                        / FOOT);
    }

    /** Texas Tech's course CE 4353, after Sturm 5.5, which prints 56.5 m. */
    @Test
    void aJumpBelowAGate() {
        Profile profile = solve(depth(0.47), CRITICAL, apron().withLength(300));
        Jump jump = profile.jumps().get(0);
        close(56.743734809919104, jump.station());
        close(0.6707579397132795, jump.upstreamDepth());
        close(1.2372425667467695, jump.downstreamDepth());
        assertEquals("M3 M2", classes(profile));
        assertEquals(List.of(), codes(profile));
    }

    /** Maurer 5.10, which prints 44.6 m past the break. */
    @Test
    void maurersJumpPastABreak() {
        List<Reach> line = List.of(flume(0.018).withLength(100), flume(0.0015).withLength(400));
        Profile profile =
                Profiles.of(WATER.withGravity(9.80665)).along(line, FREE, FREE).orThrow();
        close(45.49671115, profile.jumps().get(0).station() - 100);
        assertEquals("uniform M3 uniform", classes(profile));
        assertEquals(2, profile.assumptions().size());
    }

    /** Texas Tech's course CE 4353, which prints 8.482 ft. */
    @Test
    void aJumpInATrapezoid() {
        SectionFlow flow =
                SectionFlow.of(TrapezoidalChannel.of(20 * FOOT, 2), 1100 * CFS, WATER.withGravity(32.2 * FOOT));
        close(8.481901281, flow.jump(1.35 * FOOT).orThrow().downstreamDepth() / FOOT);
    }

    @Test
    void jumpsInConduitsFromEitherSide() {
        SectionFlow pipe = SectionFlow.of(Circular.ofDiameter(1), 1, WATER);
        close(0.8008881513239728, pipe.jump(0.4).orThrow().downstreamDepth());
        close(0.4, pipe.jump(0.8008881513239728).orThrow().upstreamDepth());
        assertFalse(pipe.jump(0.4).orThrow().isPressurised());
        Jump filling = pipe.jump(0.2).orThrow();
        close(1.507022516179211, filling.downstreamDepth());
        close(2.6863346143256828, filling.headLoss());
        assertTrue(filling.isPressurised());
        close(0.2, pipe.jump(1.507022516179211).orThrow().upstreamDepth());
        close(
                0.900679412464764,
                SectionFlow.of(Ovoid.ofWidth(1), 0.7, WATER)
                        .jump(0.35)
                        .orThrow()
                        .downstreamDepth());
    }

    @Test
    void energyForceAndCriticalSlope() {
        SectionFlow flow = SectionFlow.of(TrapezoidalChannel.of(3, 2), Colebrook.withRoughness(1.5e-3), 10, WATER);
        close(1.5629239501138923, flow.specificEnergy(1.5));
        close(6.757631102050063, flow.specificForce(1.5));
        close(0.5471069500223784, flow.alternateDepth(1.5).orElseThrow());
        close(1.5, flow.alternateDepth(0.5471069500223784).orElseThrow());
        close(0.0023528508645670114, flow.criticalSlope().orElseThrow());
    }

    @Test
    void subcriticalCurves() {
        close(
                1.224057852243538,
                solve(FREE, depth(1.4), canal(0.0009).withLength(600)).at(200).depth());
        Profile overfall = solve(FREE, CRITICAL, canal(0.0009).withLength(300));
        close(1.1198068624523152, overfall.upstreamDepth());
        close(0.8845304015656736, overfall.at(299).depth());
        close(
                1.1471365082275613,
                solve(FREE, depth(3), canal(0.0009).withLength(500e3)).upstreamDepth());
        Profile level = solve(FREE, CRITICAL, canal(0).withLength(250));
        close(1.2988848871742678, level.upstreamDepth());
        Profile adverse = solve(FREE, CRITICAL, canal(-0.001).withLength(250));
        close(1.5240253673704265, adverse.upstreamDepth());
        assertEquals("M2 H2 A2", classes(overfall) + " " + classes(level) + " " + classes(adverse));
    }

    @Test
    void steepBeds() {
        Profile ponded = solve(FREE, depth(2.5), canal(0.02).withLength(200));
        close(144.6508044557035, ponded.jumps().get(0).station());
        assertEquals("uniform S1", classes(ponded));
        Profile gate = solve(depth(0.3), FREE, canal(0.02).withLength(40));
        close(0.4025594285892391, gate.downstreamDepth());
        Profile culvert = solve(CRITICAL, FREE, pipe(0.03).withLength(25));
        close(0.3162547447443097, culvert.downstreamDepth());
        assertEquals("S3 S2", classes(gate) + " " + classes(culvert));
    }

    @Test
    void aDrownedOutletRunsFullAndThenOpens() {
        Profile profile = solve(FREE, depth(1.2), pipe(0.002).withLength(350));
        close(0.885016818325166, profile.upstreamDepth());
        close(1.158043536695741, profile.at(300).depth());
        assertEquals("M1 pressurised", classes(profile));
    }

    @Test
    void anEggAndAnEnergyCoefficient() {
        Reach egg = Reach.of(Ovoid.ofWidth(1), Colebrook.withRoughness(1.5e-3), 0.8, 0.001);
        close(
                169.35543067368198,
                PROFILES.upstreamFrom(egg, CRITICAL, depth(0.9)).orThrow().length());
        Reach chow = Reach.of(TrapezoidalChannel.of(20 * FOOT, 2), Manning.withN(0.025), 400 * CFS, 0.0016)
                .withEnergyCoefficient(1.1);
        close(
                727.0711064212483,
                PROFILES.upstreamFrom(chow, depth(5 * FOOT), depth(3.4 * FOOT))
                        .orThrow()
                        .length());
    }

    @Test
    void aBreakToASteepBedIsAControl() {
        Profile profile =
                solve(FREE, FREE, flume(0.0015).withLength(200), flume(0.018).withLength(50));
        close(1.147107822105691, profile.upstreamDepth());
        close(0.5480565949847612, profile.downstreamDepth());
        assertEquals(
                List.of(200.0),
                profile.controls().stream().map(each -> each.point().station()).toList());
        assertEquals(List.of(), profile.assumptions());
    }

    @Test
    void theGradeLineOfADrain() {
        Profile profile = solve(
                FREE,
                depth(1.05),
                drain(0.6, 90, 101.1, 100.92, 0.17),
                drain(0.75, 120, 100.77, 100.59, 0.3).withMinorLoss(0.5),
                drain(0.9, 100, 100.44, 100.32, 0.45).withMinorLoss(0.8));
        close(0.5186424004561584, profile.upstreamDepth());
        close(101.61864240045615, profile.at(0).waterLevel());
        assertEquals(List.of(), codes(profile));
    }

    private static Reach drain(double diameter, double length, double upper, double lower, double flow) {
        Section pipe = Circular.ofDiameter(diameter);
        return Reach.of(pipe, Manning.withN(0.013), flow, (upper - lower) / length)
                .withLength(length)
                .withDownstreamLevel(lower);
    }
}

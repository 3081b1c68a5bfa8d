package io.conduitflow.profiles;

import static io.conduitflow.profiles.Cases.CRITICAL;
import static io.conduitflow.profiles.Cases.FREE;
import static io.conduitflow.profiles.Cases.PROFILES;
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
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Limit;
import io.conduitflow.core.Outcome;
import io.conduitflow.friction.manning.Manning;
import io.conduitflow.sections.trapezoidal.RectangularChannel;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Which end controls, what is said of one that does not, and what has no answer. */
class ControlsTest {
    private static void assertIgnored(Profile profile, String why) {
        assertEquals(List.of("not-a-control"), codes(profile));
        assertTrue(profile.warnings().get(0).toString().contains(why), profile.warnings()::toString);
    }

    private static void assertLimit(String code, String words, Outcome<?> outcome) {
        Limit limit = outcome.whyNot().orElseThrow();
        assertEquals(code, limit.code());
        assertTrue(limit.toString().contains(words), limit::toString);
    }

    private static void assertRefused(String parameter, Executable call) {
        assertEquals(parameter, assertThrows(InvalidInputException.class, call).parameter());
    }

    @Test
    void aDepthThatIsNotTakenSaysWhy() {
        Profile drowned = solve(depth(0.47), depth(3), apron().withLength(300));
        close(2.723943368225706, drowned.upstreamDepth());
        assertIgnored(drowned, "drowned");
        Profile swept = solve(depth(0.47), depth(1.1), apron().withLength(20));
        close(0.5368692893343727, swept.downstreamDepth());
        assertIgnored(swept, "swept out");
        Profile falling = solve(FREE, depth(0.3), canal(0.0009).withLength(300));
        close(0.8555010741794349, falling.downstreamDepth());
        assertIgnored(falling, "falls freely");
        assertEquals(Control.Kind.CRITICAL_SECTION, falling.controls().get(0).kind());
        assertIgnored(solve(depth(2), FREE, canal(0.0009).withLength(300)), "controlled from downstream");
        assertIgnored(solve(FREE, depth(0.3), canal(0.02).withLength(300)), "controlled from upstream");
    }

    @Test
    void aSteepReachIgnoresAnOverfallAndAChuteIsDoubted() {
        assertIgnored(solve(CRITICAL, CRITICAL, canal(0.02).withLength(100)), "arrives supercritical");
        assertEquals(
                List.of("steep-slope"), codes(solve(CRITICAL, FREE, canal(0.3).withLength(10))));
    }

    @Test
    void aDropEndsTheUpperReachAtCriticalDepthAndSendsItsEnergyOn() {
        Profile profile = solve(
                FREE,
                FREE,
                flume(0.001).withLength(100).withDownstreamLevel(1.2),
                flume(0.001).withLength(200).withDownstreamLevel(0).withMinorLoss(0.1));
        assertEquals("M2 M3 uniform", classes(profile));
        double critical = Math.cbrt(64 / (9 * 9.81));
        close(critical, profile.curves().get(0).at(100).depth());
        double below = profile.at(100).depth();
        close(1 + 1.5 * critical, below + 1.1 * 64 / (9 * below * below * 2 * 9.81));
    }

    @Test
    void aNarrowingChokesTheFlowAboveIt() {
        Reach throat = Reach.of(RectangularChannel.of(1.5), Manning.withN(0.013), 8, 0.03)
                .withLength(20);
        Profile profile = solve(FREE, FREE, flume(0.018).withLength(300), throat);
        assertEquals("uniform S1 S2", classes(profile));
        double above = profile.curves().get(1).at(300).depth();
        close(1.5 * Math.cbrt(64 / (2.25 * 9.81)), above + 64 / (9 * above * above * 2 * 9.81));
    }

    @Test
    void theTableHasRoundStationsAndBothSidesOfAJump() {
        Profile profile = solve(depth(0.47), CRITICAL, apron().withLength(300));
        double jump = profile.jumps().get(0).station();
        assertEquals(
                List.of(0.0, jump, jump, 100.0, 200.0, 300.0),
                profile.points(4).stream().map(ProfilePoint::station).toList());
    }

    @Test
    void aDepthThatIsNeverReachedSaysWhatHappensInstead() {
        assertLimit("never-reached", "normal depth", PROFILES.upstreamFrom(canal(0.0009), depth(1.4), depth(1)));
        assertLimit(
                "never-reached", "normal depth", PROFILES.upstreamFrom(canal(0.0009), depth(1.4), EndDepth.normal()));
        assertLimit("never-reached", "critical depth", PROFILES.upstreamFrom(canal(0.02), depth(1.4), depth(0.6)));
        assertLimit("never-reached", "critical depth", PROFILES.downstreamFrom(canal(0.0009), depth(0.3), depth(1)));
        assertLimit("never-reached", "no nearer", PROFILES.upstreamFrom(canal(0), depth(1.4), depth(1)));
        assertLimit("never-reached", "no nearer", PROFILES.upstreamFrom(pipe(0), depth(1.4), depth(0.9)));
        assertLimit(
                "never-reached",
                "would be the control",
                PROFILES.downstreamFrom(canal(0.0009), depth(1.4), depth(1.2)));
        assertLimit("no-normal-depth", "does not fall", PROFILES.upstreamFrom(canal(0), EndDepth.normal(), depth(1)));
    }

    @Test
    void badInputNamesItsParameter() {
        Reach reach = canal(0.001).withLength(10);
        assertRefused("slope", () -> canal(Double.NaN));
        assertRefused("length", () -> solve(FREE, FREE, canal(0.001)));
        assertRefused("minor-loss", () -> reach.withMinorLoss(-1));
        assertRefused("energy-coefficient", () -> reach.withEnergyCoefficient(0.9));
        assertRefused("reaches", () -> solve(FREE, FREE));
        assertRefused(
                "reaches", () -> PROFILES.along(Collections.nCopies(Profiles.MOST_REACHES + 1, reach), FREE, FREE));
        assertRefused("station", () -> solve(FREE, FREE, reach).at(10.01));
        assertRefused("points", () -> solve(FREE, FREE, reach).points(Profiles.MOST_POINTS + 1));
        assertRefused("to-depth", () -> PROFILES.upstreamFrom(reach, depth(1), depth(1)));
    }
}

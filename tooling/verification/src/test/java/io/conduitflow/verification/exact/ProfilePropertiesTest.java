package io.conduitflow.verification.exact;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Limit;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.profiles.Curve;
import io.conduitflow.profiles.Jump;
import io.conduitflow.profiles.Profile;
import io.conduitflow.profiles.ProfilePoint;
import io.conduitflow.profiles.Reach;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.UniformFlow;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** What must hold of any profile, checked with uniform flow's own figures and a quadrature of another kind. */
class ProfilePropertiesTest {
    private static final double EXACT = 1e-9;

    @Property(seed = "1", tries = 3, shrinking = ShrinkingMode.OFF)
    void theEnergyBalanceClosesBetweenAnyTwoPoints(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        check(ProfileCase.ofEveryShapeAndLaw(random), (each, profile) -> assertBalances(each, profile, random));
    }

    @Property(seed = "2", tries = 8, shrinking = ShrinkingMode.OFF)
    void theSpecificForceIsEqualAcrossEachJump(@ForAll long seed) {
        List<Profile> profiles = check(
                ProfileCase.ofEveryShapeAndLaw(new SplittableRandom(seed)), ProfilePropertiesTest::assertEqualForces);
        assertTrue(profiles.stream().anyMatch(profile -> !profile.jumps().isEmpty()), "no case has a jump");
    }

    @Property(seed = "3", tries = 5, shrinking = ShrinkingMode.OFF)
    void cuttingAReachInTwoChangesNothing(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        check(ProfileCase.ofEveryShapeAndLaw(random), (each, profile) -> assertSameWhenCut(each, profile, random));
    }

    @Property(seed = "4", tries = 2, shrinking = ShrinkingMode.OFF)
    void allThreeHoldOverFloodPlains(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        check(ProfileCase.ofRivers(random), (each, profile) -> {
            assertBalances(each, profile, random);
            assertEqualForces(each, profile);
            assertSameWhenCut(each, profile, random);
        });
    }

    @Property(seed = "5", tries = 5, shrinking = ShrinkingMode.OFF)
    void aJunctionLosesItsShareOrMoreAndNeverGains(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        check(ProfileCase.ofEveryShapeAndLaw(random), (each, whole) -> {
            Reach upper = each.reach();
            double k = random.nextDouble(0, 1);
            Reach lower = Reach.of(
                    upper.section().scaledBy(random.nextDouble(0.8, 1.5)),
                    upper.friction(),
                    upper.flow() * random.nextDouble(1, 1.5),
                    upper.slope() * Scenario.between(random, 0.1, 10));
            double drop = whole.downstreamDepth() * random.nextDouble(-0.2, 0.5);
            Outcome<Profile> line = each.along(
                    upper.withLength(each.length()).withDownstreamLevel(drop + lower.slope() * each.length()),
                    lower.withLength(each.length()).withDownstreamLevel(0).withMinorLoss(k));
            if (isAnswered(line)) {
                assertJunction(line.orThrow(), k, each.fluid());
            }
        });
    }

    private static void assertJunction(Profile line, double k, Fluid fluid) {
        double station = line.reaches().get(0).to();
        Curve last = line.curves().stream()
                .filter(curve -> curve.to() == station)
                .findFirst()
                .orElseThrow();
        ProfilePoint above = last.at(station);
        ProfilePoint below = line.at(station);
        double loss = k * below.velocity() * below.velocity() / (2 * fluid.gravity());
        double extra = above.energyLevel() - below.energyLevel() - loss;
        double tolerance = EXACT * (Math.abs(above.bedLevel()) + above.energyLevel() - above.bedLevel());
        boolean mayLoseMore = line.jumps().stream().anyMatch(jump -> jump.station() == station)
                || line.controls().stream().anyMatch(control -> control.point().station() == station);
        assertTrue(extra > -tolerance && (mayLoseMore || extra < tolerance), () -> extra + " m more lost in " + line);
    }

    /** Checks each case that has an answer, which most must. */
    private static List<Profile> check(List<ProfileCase> cases, BiConsumer<ProfileCase, Profile> property) {
        List<Profile> profiles = new ArrayList<>();
        assertAll(cases.stream()
                .map(each -> () -> assertAll(each.toString(), () -> {
                    Outcome<Profile> outcome = each.whole();
                    if (isAnswered(outcome)) {
                        assertCovers(outcome.orThrow());
                        property.accept(each, outcome.orThrow());
                        profiles.add(outcome.orThrow());
                    }
                })));
        assertTrue(profiles.size() > 0.75 * cases.size(), profiles.size() + " answers of " + cases.size());
        return profiles;
    }

    private static boolean isAnswered(Outcome<Profile> outcome) {
        Limit limit = outcome.whyNot().orElse(null);
        assertTrue(
                limit == null
                        || (List.of("outside-domain", "over-banks").contains(limit.code())
                                && limit.figures().containsKey("station")),
                () -> String.valueOf(limit));
        return limit == null;
    }

    private static void assertCovers(Profile profile) {
        double reached = 0;
        for (Curve curve : profile.curves()) {
            assertEquals(reached, curve.from(), profile::toString);
            reached = curve.to();
        }
        assertEquals(profile.length(), reached, profile::toString);
        for (ProfilePoint point : profile.points(5)) {
            assertTrue(Double.isFinite(point.energyLevel() + point.gradient()), () -> point + " of " + profile);
        }
    }

    private static void assertBalances(ProfileCase each, Profile profile, SplittableRandom random) {
        for (Curve curve : profile.curves()) {
            double from = random.nextBoolean() ? curve.from() : random.nextDouble(curve.from(), curve.to());
            double to = random.nextBoolean() ? curve.to() : random.nextDouble(from, curve.to());
            double before = energy(each, curve.at(from).depth());
            double after = energy(each, curve.at(to).depth());
            double fall = each.reach().slope() * (to - from);
            // In a creeping flow, much of the energy at a brink is lost within the rounding of its station.
            double rounding = 4
                    * Math.ulp(each.length())
                    * Math.max(curve.at(from).gradient(), curve.at(to).gradient());
            double tolerance = precision(each) * (Math.max(before, after) + Math.abs(fall)) + rounding;
            double friction = integral(x -> state(each, curve.at(x).depth()).gradient(), from, to, tolerance / 100);
            assertEquals(before + fall - friction, after, tolerance, () -> curve + " from " + from + " to " + to);
        }
    }

    /** Under a law that stops short of creeping flow, the energy itself steps where a film on a plain starts to move. */
    private static double precision(ProfileCase each) {
        double creeping = each.reach().friction().resistance().gradient(1, 1e-5, each.fluid());
        return each.reach().section().isDivided() && Double.isNaN(creeping) ? 1e-6 : EXACT;
    }

    private static void assertEqualForces(ProfileCase each, Profile profile) {
        boolean warned =
                profile.warnings().stream().anyMatch(doubt -> doubt.code().equals("rapidly-varied"));
        boolean mayBeAbrupt =
                !each.reach().section().isConvex() || each.reach().section().isDivided();
        for (Jump jump : warned && mayBeAbrupt ? List.<Jump>of() : profile.jumps()) {
            double force = force(each, jump.upstreamDepth());
            assertEquals(force, force(each, jump.downstreamDepth()), EXACT * force, profile::toString);
            assertTrue(mayBeAbrupt || jump.headLoss() > -EXACT * jump.downstreamDepth(), jump::toString);
        }
    }

    private static void assertSameWhenCut(ProfileCase each, Profile whole, SplittableRandom random) {
        double cut = each.length() * random.nextDouble(0.02, 0.98);
        Profile parts = each.along(each.reach().withLength(cut), each.reach().withLength(each.length() - cut))
                .orThrow();
        String both = whole + " against " + parts;
        for (int i = 0; i <= 8; i++) {
            double depth = whole.at(whole.length() * i / 8).depth();
            assertEquals(depth, parts.at(parts.length() * i / 8).depth(), EXACT * depth, both);
        }
        assertEquals(whole.jumps().size(), parts.jumps().size(), both);
        for (int i = 0; i < whole.jumps().size(); i++) {
            double station = whole.jumps().get(i).station();
            assertEquals(station, parts.jumps().get(i).station(), EXACT * each.length(), both);
        }
    }

    private static FlowState state(ProfileCase each, double depth) {
        Section section = each.reach().section();
        return UniformFlow.of(each.reach().friction(), each.fluid())
                .gradient(
                        section,
                        Filling.ofDepth(Math.min(depth, section.greatestDepth())),
                        each.reach().flow())
                .orThrow();
    }

    private static double energy(ProfileCase each, double depth) {
        FlowState state = state(each, depth);
        return depth
                + state.energyCoefficient()
                        * Math.pow(state.velocity(), 2)
                        / (2 * each.fluid().gravity());
    }

    private static double force(ProfileCase each, double depth) {
        FlowState state = state(each, depth);
        double momentum = state.momentumCoefficient()
                * state.flow()
                * state.velocity()
                / each.fluid().gravity();
        double moment = integral(h -> state.section().at(h).area(), 0, state.depth(), 1e-13 * state.area() * depth);
        return momentum + moment + state.area() * (depth - state.depth());
    }

    private static double integral(DoubleUnaryOperator curve, double from, double to, double tolerance) {
        return refine(curve, from, to, lobatto(curve, from, to), tolerance, 50);
    }

    private static double refine(
            DoubleUnaryOperator curve, double from, double to, double whole, double tolerance, int halvings) {
        double middle = (from + to) / 2;
        double left = lobatto(curve, from, middle);
        double right = lobatto(curve, middle, to);
        return halvings == 0 || Math.abs(left + right - whole) <= tolerance
                ? left + right
                : refine(curve, from, middle, left, tolerance, halvings - 1)
                        + refine(curve, middle, to, right, tolerance, halvings - 1);
    }

    private static double lobatto(DoubleUnaryOperator curve, double from, double to) {
        double half = (to - from) / 2;
        double inner = half * Math.sqrt(3.0 / 7);
        double ends = curve.applyAsDouble(from) + curve.applyAsDouble(to);
        double sides = curve.applyAsDouble(from + half - inner) + curve.applyAsDouble(from + half + inner);
        return half * (9 * ends + 49 * sides + 64 * curve.applyAsDouble(from + half)) / 90;
    }
}

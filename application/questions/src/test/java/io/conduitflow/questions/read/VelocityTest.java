package io.conduitflow.questions.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Warning;
import io.conduitflow.questions.Asking;
import io.conduitflow.questions.kind.Questions;
import io.conduitflow.questions.plan.Plan;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Response;
import io.conduitflow.questions.result.Result;
import io.conduitflow.report.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are Manning's formula and Q = V·A, turned round by hand. */
class VelocityTest {
    private static final String PIPE = "shape=circular manning-n=0.013 ";
    private static final double FULL_VELOCITY = Math.pow(0.25, 2.0 / 3) * Math.sqrt(0.004) / 0.013;

    private static List<Double> answers(String question, String words) {
        return Asking.answer(question, words).results().stream()
                .map(Result::answer)
                .toList();
    }

    private static void assertAnswers(List<Double> found, double... expected) {
        assertEquals(expected.length, found.size(), found::toString);
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], found.get(i), 1e-11 * expected[i]);
        }
    }

    private static List<String> codes(Response response) {
        return response.warnings().stream().map(Warning::code).toList();
    }

    @Test
    void standsForTheFlow() {
        String velocity = "velocity=" + FULL_VELOCITY;
        assertAnswers(answers("gradient", PIPE + "diameter=1 " + velocity), 0.004);
        assertAnswers(answers("size", PIPE + "gradient=0.004 " + velocity), 1);
        assertAnswers(answers("size", PIPE + "gradient=0.004 diameter=3 keep-proportions=yes " + velocity), 1.0 / 3);
        assertAnswers(
                answers("roughness", "shape=circular for=manning-n diameter=1 gradient=0.004 " + velocity), 0.013);
    }

    @Test
    void findsBothDepthsOfTheFullVelocity() {
        assertAnswers(answers("depth", PIPE + "diameter=1 gradient=0.004 velocity=" + FULL_VELOCITY), 0.5, 1);
    }

    @Test
    void leavesTheWallWhatTheFittingsDoNotTake() {
        double head = 0.004 * 100 + 3 * FULL_VELOCITY * FULL_VELOCITY / (2 * 9.81);
        assertAnswers(
                answers("size", PIPE + "length=100 minor-loss=3 head-loss=" + head + " velocity=" + FULL_VELOCITY), 1);
    }

    @Test
    void needsNoWallBesideAFlowOrASection() {
        assertAnswers(answers("size", "shape=circular flow=0.1 velocity=1.5"), Math.sqrt(0.4 / (1.5 * Math.PI)));
        assertAnswers(answers("depth", "shape=rectangular-channel width=2 flow=3 velocity=1.2"), 1.25);
        assertAnswers(answers("flow", "shape=circular diameter=2 fill=0.5 velocity=3"), 1.5 * Math.PI);
    }

    @Test
    void findsTheCriticalSlopeAndBothWidthsThatHaveIt() {
        double depth = Math.cbrt(25.0 / 9 / 9.81);
        double slope = 0.015 * 0.015 * 9.81 * depth / Math.pow(3 * depth / (3 + 2 * depth), 4.0 / 3);
        String channel = "shape=rectangular-channel manning-n=0.015 depth=critical ";
        assertAnswers(answers("gradient", channel + "width=3 flow=5"), slope);
        assertAnswers(answers("gradient", channel + "width=3 velocity=" + Math.sqrt(9.81 * depth)), slope);
        List<Double> widths = answers("size", channel + "flow=5 gradient=" + slope);
        assertEquals(2, widths.size());
        assertEquals(3, widths.get(0), 1e-10);
        assertEquals(List.of(), codes(Asking.answer("gradient", channel + "width=3 flow=5")));
    }

    /** Each is a little over 350 mm, by Q = V·A or by Manning's formula, so DN 400 is the first that will do. */
    @ParameterizedTest
    @CsvSource({
        "flow=0.15 velocity=1.5, 0.15",
        "flow=0.3 velocity=1.5 barrels=2, 0.15",
        "flow=0.15 velocity=1.5 manning-n=0.013, 0.15",
        "velocity=1 gradient=0.004 manning-n=0.013, 0.12566370614359174",
        "velocity=1 gradient=0.004 manning-n=0.013 barrels=3, 0.12566370614359174"
    })
    void selectsARealSize(String words, double flowOfOne) {
        Result size = Asking.answer("size", "shape=circular catalogue=dn " + words)
                .results()
                .get(0)
                .selected();
        assertEquals("DN 400", size.word(Fields.SIZE_NAME));
        assertEquals(flowOfOne / (0.04 * Math.PI), size.number(Fields.of(Property.VELOCITY)), 1e-12);
    }

    @Test
    void calibratesFromVelocitiesAndPressureDrops() {
        double drop = 1000 * 9.81 * 0.004 * 50;
        String table = "velocity,pressure drop (Pa)\n" + FULL_VELOCITY + "," + drop + "\n" + 2 * FULL_VELOCITY + ","
                + 4 * drop;
        Response fit = Plan.answer(
                Questions.named("calibrate"),
                Asking.request("shape=circular readings=bench.csv diameter=1 length=50 viscosity=1e-6 for=manning-n"),
                Asking.sources(Map.of("bench.csv", table), new ArrayList<>()));
        assertEquals(0.013, fit.results().get(0).number(Fields.of(Asking.option("manning-n"))), 1e-9);
    }

    @Test
    void readsACriticalDepthRowByRow() {
        List<Response> rows = Asking.rows(
                "gradient",
                "shape=rectangular-channel manning-n=0.015 width=3",
                "flow,depth / 5,1 / 5,Critical / 5,deep / 5,2");
        assertEquals(1, rows.get(1).results().get(0).number(Fields.of(Property.FROUDE)), 1e-12);
        assertEquals(List.of(), rows.get(2).results());
        assertEquals(2, rows.get(3).results().get(0).number(Fields.of(Property.DEPTH)));
    }

    @ParameterizedTest
    @CsvSource({
        "size, flow=1 velocity=1 gradient=0.01, two of the three",
        "gradient, diameter=1 flow=1 velocity=1, contradicts",
        "flow, diameter=1 velocity=1 gradient=0.01, contradicts",
        "flow, diameter=1 depth=critical gradient=0.01, must be a number here",
        "gradient, diameter=1 velocity=0, --velocity"
    })
    void refusesWhatCannotBeAsked(String question, String words, String says) {
        String message = assertThrows(InvalidInputException.class, () -> Asking.answer(question, PIPE + words))
                .getMessage();
        assertTrue(message.contains(says), message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "flow,velocity (knots) / 1,2.5",
                "flow,velocity (m/s),velocity (ft/s) / 1,1.27,4.18",
                "flow,velocty / 1,7",
                "flow;gravity;velocity / 1,000;9,81;1.27"
            })
    void answersWhateverHeadsOrMarksAVelocityHas(String table) {
        Response row = Asking.rows("gradient", PIPE + "diameter=1", table).get(0);
        assertEquals(4 / Math.PI, row.results().get(0).number(Fields.of(Property.VELOCITY)), 1e-14);
        assertEquals(List.of(), codes(row));
    }

    @ParameterizedTest
    @CsvSource({"1.27, false", "1.3, false", "1.5, true", "0, true", "-1, true", "n/a, false", "fast, false"})
    void onlyComparesTheVelocityOfARowThatHasAFlow(String cell, boolean warns) {
        Response row = Asking.rows("gradient", PIPE + "diameter=1", "flow,velocity (m/s) / 1.000," + cell)
                .get(0);
        assertEquals(4 / Math.PI, row.results().get(0).number(Fields.of(Property.VELOCITY)), 1e-14);
        assertEquals(warns ? List.of("values-disagree") : List.of(), codes(row));
    }
}

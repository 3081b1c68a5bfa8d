package io.conduitflow.questions.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Parameters;
import io.conduitflow.core.Warning;
import io.conduitflow.questions.Asking;
import io.conduitflow.questions.kind.Questions;
import io.conduitflow.questions.plan.Plan;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SummaryRowsTest {
    private static final double N = 0.012;

    /** Fits three exact readings of one wall, and a last row. */
    private static Response fit(String site, String last) {
        StringBuilder table = new StringBuilder("site,flow,gradient\n");
        for (double gradient : new double[] {0.01, 0.02, 0.04}) {
            table.append(site + "," + Asking.fullFlow(0.15, gradient, N) + "," + gradient + "\n");
        }
        return Plan.answer(
                Questions.named("calibrate"),
                Asking.request("shape=circular diameter=0.15 law=manning readings=r.csv"),
                Asking.sources(Map.of("r.csv", table + last), new ArrayList<>()));
    }

    private static void assertNamesLastLine(String code, Response response) {
        List<Warning> said = response.warnings().stream()
                .filter(warning -> warning.code().equals(code))
                .toList();
        assertEquals(1, said.size(), response.warnings()::toString);
        assertTrue(said.get(0).message().toString().contains("line 5"), said::toString);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Total,0.073,0.07", "TOTAL :,0.073,", "Moyenne,0.024,0.023", "A Total,0.073,0.07", ",Somme,0.07"
            })
    void leavesASummaryOutAndNamesIt(String last) {
        Response response = fit("A", last);
        assertEquals(N, response.results().get(0).number(Fields.wall(Parameters.MANNING_N)), 1e-9);
        assertNamesLastLine("doubtful-row", response);
    }

    @Test
    void takesTheRiverSommeForASite() {
        assertEquals(List.of(), fit("Somme", "").warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {",0.073,0.07", "D,0.0165,0.1"})
    void namesAGrossOutlier(String last) {
        assertNamesLastLine("outlier", fit("A", last));
    }
}

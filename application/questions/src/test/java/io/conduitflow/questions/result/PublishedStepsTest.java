package io.conduitflow.questions.result;

import static io.conduitflow.questions.FrontEnd.ask;
import static io.conduitflow.questions.FrontEnd.batch;
import static io.conduitflow.questions.Transcript.Ending.NO_ANSWER;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.questions.Transcript;
import io.conduitflow.testsupport.Csv;
import io.conduitflow.testsupport.JsonReader;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The intermediate values that the sources tabulate, and the order in which they work. */
class PublishedStepsTest {
    private static final String PIPE = "size circular --flow 0.4 --gradient 0.009 --roughness 0.75mm";
    private static final String LAKEHAL = PIPE + " --method lakehal";
    private static final String MAIN = " circular --diameter 0.3 --roughness 0.03mm --length 10km --explain";

    private static double step(Transcript answer, String symbol) {
        return ((List<?>) answer.json("solutions.0.steps"))
                .stream()
                        .filter(step -> symbol.equals(((Map<?, ?>) step).get("symbol")))
                        .mapToDouble(step -> (Double) ((Map<?, ?>) step).get("value"))
                        .findFirst()
                        .orElseThrow();
    }

    @Test
    void aSweepHasAColumnForEachStep() {
        String sweep = LAKEHAL + " --sweep fill=0.1..0.9:9 --explain";
        List<Map<String, String>> rows = ask(sweep + " --format csv").rows();

        assertEquals(2.14, Csv.number(rows.get(0), "D (m)"), 0.005);
        assertEquals(0.49, Csv.number(rows.get(8), "D (m)"), 0.005);
        assertEquals(0.326, Csv.number(rows.get(4), "Λ (m)"), 0.003);
        assertEquals(0.4 / Math.sqrt(9.81 * 0.009 * Math.pow(0.75e-3, 5)), Csv.number(rows.get(3), "φ"), 1e-3);
        assertEquals(Csv.number(rows.get(0), "Dh₀"), step(ask(sweep + " --format json"), "Dh₀"));
        assertTrue(ask(sweep).out().matches("(?s).*\\n +Fill .*Λ \\(m\\).*"));
    }

    @Test
    void aPointWithNoAnswerHasNoSteps() {
        String sweep = "depth ovoid --width 1 --gradient 0.1% --manning-n 0.013 --sweep flow=0.01..2:3 --explain";
        List<Map<String, String>> rows = ask(sweep + " --format csv").rows();

        assertEquals(Csv.cell(rows.get(0), "depth (m)"), Csv.cell(rows.get(0), "h (m)"));
        assertEquals("", Csv.cell(rows.get(2), "h (m)"));
        assertEquals(NO_ANSWER, ask(sweep).ending());
    }

    @Test
    void soHasEachRowOfATable() {
        Transcript answer = batch(
                "size --shape circular --method lakehal --sweep fill=0.5..1:2 --explain --format jsonl",
                "flow,gradient,roughness\n0.4,0.009,0.00075\n");

        assertTrue(String.valueOf(JsonReader.at(answer.jsonLines().get(0), "solutions.1.steps"))
                .contains("Λ"));
    }

    @Test
    void lakehalTakesManningsExponent() {
        Transcript usual = ask(LAKEHAL + " --explain --format json");
        Transcript sixth = ask(LAKEHAL + " --lakehal-exponent 1/6 --explain --format json");

        assertEquals(0.326, step(usual, "Λ"), 5e-4);
        assertEquals(0.324, step(sixth, "Λ"), 5e-4);
        assertEquals(0.502, step(sixth, "D"), 5e-4);
        assertEquals(
                step(usual, "V"), step(usual, "k_L") * Math.pow(step(usual, "Rh"), 0.65) * Math.sqrt(0.009), 1e-12);
        assertTrue(ask(PIPE + " --lakehal-exponent 1/6").remarks().contains("needs --method lakehal"));
    }

    @Test
    void theClosedTrapezoidHasAGreatestFlow() {
        Transcript answer = ask("size trapezoidal --top-width 1.6 --side-slope 1 --flow 0.399 --gradient 0.001"
                + " --roughness 0.1mm --viscosity 1e-6 --method mmr --explain --format json");
        double most = 0;
        double best = 0;
        for (int i = 0; i < 100_000; i++) {
            double floor = 1.6e-5 * i;
            double area = (1.6 * 1.6 - floor * floor) / 4;
            double perimeter = 1.6 + floor + (1.6 - floor) * Math.sqrt(2);
            double flow = Math.sqrt(8 * 9.81 * 0.001 * Math.pow(area, 3) / (0.01543916 * perimeter));
            best = flow > most ? floor / 1.6 : best;
            most = Math.max(most, flow);
        }

        assertEquals(best, step(answer, "βₗ"), 1e-5);
        assertEquals(most, step(answer, "Qₗ"), 1e-7);
    }

    @Test
    void whatIsDerivedIsAStepAndNoDatum() {
        String note = ask("flow" + MAIN + " --upstream-level 850 --downstream-level 700 --density 719"
                        + " --dynamic-viscosity 3e-4")
                .out();
        String data = note.substring(note.indexOf("\nData"), note.indexOf("\nSteps"));

        assertTrue(note.matches("(?s).*ΔH = z₁ − z₂.*J = ΔH/L.*ν = μ/ρ.*A = π.*P = π.*Q = .*Checks.*"), note);
        assertFalse(data.contains(" J ") || data.contains(" ν "), data);
    }

    @Test
    void aPressureThatIsFoundFollowsTheLoss() {
        String note =
                ask("gradient" + MAIN + " --flow 0.1 --upstream-pressure 9bar").out();

        assertTrue(note.matches("(?s).*J = f.*ΔH = J·L.*Δp = ρ·g.*p₂ = p₁ − Δp.*"), note);
    }

    /** Here the roof's radius equals the width and the height, by chance. */
    @Test
    void aCoincidenceIsNoFormula() {
        String note = ask("section vaulted --width 2 --height 2 --roof-radius 2 --explain")
                .out();

        assertTrue(note.contains("x₁ = b/2") && note.contains("r₃ = R_t"), note);
    }

    @Test
    void aSurveyKeepsItsDatum() {
        String note = ask("section polygon --points \"0,1.3 1,-0.7 3,0 4,1.1\" --depth 1 --explain")
                .out()
                .replace('\u00a0', ' ');

        assertTrue(note.contains("(0, 1.3), (1, -0.7), (3, 0), (4, 1.1)") && note.contains("z₀  -0.7 m"), note);
    }
}

package io.conduitflow.questions.plan;

import static io.conduitflow.questions.Asking.fullFlow;
import static io.conduitflow.questions.Asking.request;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Warning;
import io.conduitflow.questions.Asking;
import io.conduitflow.questions.kind.Questions;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Response;
import io.conduitflow.report.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanTest {
    private final List<String> opened = new ArrayList<>();

    private Plan plan(String question, String words) {
        return Plan.of(Questions.named(question), request(words).signature(), Asking.sources(Map.of(), opened));
    }

    private List<Response> rows(String question, String options, Map<String, String> files) {
        return Asking.rows(question, options, Asking.sources(files, opened));
    }

    private static double flow(Response response) {
        return response.results().get(0).number(Fields.of(Property.FLOW));
    }

    @Test
    void servesAnyNumbersAndKeepsNothingOfTheLast() {
        String words = "shape=circular gradient=0.01 manning-n=0.013 diameter=";
        Plan plan = plan("flow", words + "1");
        assertEquals(
                List.of("high-velocity", "unit-slip"),
                plan.run(request(words + "300").numbers()).warnings().stream()
                        .map(Warning::code)
                        .toList());
        Response next = plan.run(request(words + "0.3").numbers());
        assertEquals(fullFlow(0.3, 0.01, 0.013), flow(next), 1e-15);
        assertEquals(List.of(), next.warnings());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gradient=1 | the wall is needed",
                "gradient=1 roughness=1 manning-n=1 | contradicts",
                "gradient=1 roughness=1 closed=yes | --closed would have no effect",
                "gradient=1 material=cheese | no material is named",
                "roughness=1 head-loss=1 | --length is needed",
                "gradient=1 roughness=1 uncertainty=length=1% | length is not an input of this answer"
            })
    void refusesBeforeAnyNumberIsRead(String words, String message) {
        String said = assertThrows(
                        InvalidInputException.class, () -> plan("flow", "shape=circular diameter=1 " + words))
                .getMessage();
        assertTrue(said.contains(message), said);
    }

    @Test
    void givesEachRowThePlanOfItsOwnCells() {
        String table =
                "diameter,manning_n,strickler_k,fill\n0.5,0.012,,\n0.5,,50,\n0.5,,,0.5\n0.5,0.012,50,\n0.4,0.012,,\n";
        List<Response> rows = rows("flow", "shape=circular gradient=0.01 manning-n=0.015", Map.of("rows.csv", table));
        assertEquals(fullFlow(0.5, 0.01, 0.012), flow(rows.get(0)), 1e-14);
        assertEquals(fullFlow(0.5, 0.01, 0.02), flow(rows.get(1)), 1e-14);
        assertEquals(fullFlow(0.5, 0.01, 0.015) / 2, flow(rows.get(2)), 1e-14);
        assertEquals(fullFlow(0.5, 0.01, 0.012), flow(rows.get(3)), 1e-14);
        assertEquals("values-disagree", rows.get(3).warnings().get(0).code());
        assertEquals(fullFlow(0.4, 0.01, 0.012), flow(rows.get(4)), 1e-14);
    }

    @Test
    void isNotMisledByARowWhoseFlagIsRefused() {
        String table = "flow,keep_proportions,fill\n1,yes,\n1,maybe,0.5\n1,maybe,\n1,yes,\n";
        List<Response> rows =
                rows("size", "shape=circular diameter=1 gradient=0.01 manning-n=0.015", Map.of("rows.csv", table));
        assertEquals(
                List.of(true, false, false, true),
                rows.stream().map(row -> row.failure() == null).toList());
    }

    @Test
    void readsEachCatalogueOnceThoughRowsAlternate() {
        Map<String, String> files = Map.of(
                "rows.csv", "flow,catalogue,fill\n0.1,a.csv,\n0.1,b.csv,\n0.1,a.csv,0.9\n0.1,b.csv,0.9\n",
                "a.csv", "name,diameter\nA,1\n",
                "b.csv", "name,diameter\nB,2\n");
        List<Response> rows = rows("size", "shape=circular gradient=0.01 manning-n=0.015", files);
        assertEquals(
                List.of("A", "B", "A", "B"),
                rows.stream()
                        .map(row -> row.results().get(0).word(Fields.SIZE_NAME.ofSelected()))
                        .toList());
        assertEquals(List.of("rows.csv", "a.csv", "b.csv"), opened);
    }

    @Test
    void keepsOnlyTheMostRecentValues() {
        Recent<Integer, Integer> recent = new Recent<>(2);
        List<Integer> made = new ArrayList<>();
        for (int key : new int[] {1, 2, 1, 3, 1, 2}) {
            recent.get(key, any -> made.add(key) ? key : 0);
        }
        assertEquals(List.of(1, 2, 3, 2), made);
    }
}

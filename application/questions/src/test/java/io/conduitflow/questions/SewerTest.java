package io.conduitflow.questions;

import static io.conduitflow.questions.Asking.fullFlow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Warning;
import io.conduitflow.questions.kind.Questions;
import io.conduitflow.questions.plan.Plan;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Response;
import io.conduitflow.report.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values come from Manning's formula: a half-full pipe carries half its full flow, at the same velocity. */
class SewerTest {
    private static final String PIPE = "shape=circular gradient=0.01 manning-n=0.013 ";
    private static final double FULL = fullFlow(0.3, 0.01, 0.013);
    private static final double VELOCITY = FULL / (Math.PI * 0.09 / 4);

    private static Response ask(String question, String words) {
        Map<String, String> files = Map.of("a.csv", "flow,barrels\n" + 3 * FULL + ",3\n" + 2 * FULL + ",2\n");
        return Plan.answer(
                Objects.requireNonNull(Questions.named(question)),
                Asking.request(words),
                Asking.sources(files, new ArrayList<>()));
    }

    private static double number(Response response, String column) {
        Field field = response.fields().stream()
                .filter(each -> each.column().equals(column))
                .findFirst()
                .orElseThrow();
        return response.results().get(0).number(field);
    }

    private static List<String> codes(Response response) {
        return response.warnings().stream().map(Warning::code).toList();
    }

    private static String note(Response response) {
        return Objects.requireNonNull(response.draft().note()).get().html(Style.english(), "test", "");
    }

    @Test
    void aHalfFullPipeStatesItsFullFlow() {
        Response half = ask("flow", PIPE + "diameter=0.3 fill=0.5");
        assertEquals(FULL, number(half, "full_flow"), 1e-14);
        assertEquals(0.5, number(half, "flow_ratio"), 1e-13);
        assertEquals(Math.sqrt(9.81 * 0.075 * 0.01), number(half, "shear_velocity"), 1e-14);
        assertEquals(FULL / 2 * 0.013 / 0.1, number(half, "section_factor"), 1e-14);
        assertTrue(Double.isNaN(number(ask("flow", PIPE + "diameter=0.3"), "full_flow")));
    }

    @Test
    void barrelsShareTheFlowInEveryQuestion() {
        String three = "barrels=3 flow=" + 3 * FULL + " ";
        assertEquals(0.3, number(ask("size", PIPE + three), "diameter"), 1e-12);
        assertEquals(0.3, number(ask("compare", PIPE + three), "diameter"), 1e-12);
        assertEquals(0.15, number(ask("depth", PIPE + "diameter=0.3 barrels=2 flow=" + FULL), "depth"), 1e-12);
        String pipe = "shape=circular diameter=0.3 ";
        assertEquals(0.01, number(ask("gradient", pipe + three + "manning-n=0.013"), "gradient"), 1e-12);
        assertEquals(0.013, number(ask("roughness", pipe + three + "gradient=0.01 law=manning"), "manning_n"), 1e-12);
        assertEquals(VELOCITY, number(ask("section", pipe + three), "velocity"), 1e-12);
        assertEquals(
                0.013, number(ask("calibrate", pipe + "gradient=0.01 law=manning readings=a.csv"), "manning_n"), 1e-9);
        for (String question : List.of("flow", "capacity")) {
            Response response = ask(question, PIPE + "diameter=0.3 barrels=3");
            assertEquals(3 * FULL, number(response, "flow"), 1e-12);
            assertEquals(FULL, number(response, "flow_per_barrel"), 1e-12);
            assertTrue(note(response).contains("Flow of all barrels"), note(response));
        }
    }

    @Test
    void anErrorOnTheFlowIsAnErrorOnTheTotal() {
        Response response = ask("size", PIPE + "barrels=4 flow=1 uncertainty=flow=0.04m3/s");
        assertEquals(0.04 * 3 / 8, number(response, "uncertainty_rss"), 1e-7);
    }

    @Test
    void theLowFlowIsSharedAndCheckedAtItsNormalDepth() {
        String sewer = PIPE + "catalogue=dn free-surface=true barrels=2 flow=" + 2 * FULL + " low-flow=" + FULL;
        Response response = ask("size", sewer + " min-velocity=" + VELOCITY);
        assertEquals(0.3, number(response, "selected_diameter"));
        assertEquals(1, number(response, "selected_flow_ratio"), 1e-12);
        assertEquals(0.15, number(response, "selected_low_flow_depth"), 1e-12);
        assertEquals(FULL, number(response, "selected_low_flow_flow"));
        assertTrue(note(response).contains("Velocity at low flow"), note(response));
        assertEquals(
                "no-size-fits",
                Objects.requireNonNull(ask("size", sewer + " min-velocity=" + 1.001 * VELOCITY)
                                .limit())
                        .code());
    }

    @Test
    void theOptionIsPointedToOnlyWhereItChangesTheVerdict() {
        String main = PIPE + "catalogue=dn flow=0.08 ";
        assertEquals(List.of("checked-under-pressure"), codes(ask("size", main + "max-velocity=1.2")));
        assertEquals(List.of("checked-under-pressure"), codes(ask("size", main + "min-velocity=1.2")));
        assertEquals(List.of(), codes(ask("size", main + "max-velocity=3")));
        String byHead = main.replace("gradient=0.01", "head-loss=1 length=100");
        assertEquals(List.of(), codes(ask("size", byHead + "max-velocity=1.2")));
    }

    @Test
    void aSizeIsSelectedThoughNoneRunsAtTheVeryDepth() {
        Response response = ask("size", PIPE + "catalogue=dn depth=0.5 flow=" + 0.9 * FULL);
        assertEquals(null, response.limit());
        assertEquals(0.3, number(response, "selected_diameter"));
        assertTrue(note(response).contains("DN 300"), note(response));
    }

    @ParameterizedTest
    @CsvSource({"pvc, fill=0.5, true", "pvc, fill=1, false", "sewer-storm, fill=0.5, false"})
    void aNewWallUnderAFreeSurfaceNamesTheSewersInService(String material, String fill, boolean named) {
        Response response = ask("flow", "shape=circular diameter=0.3 gradient=0.01 material=" + material + " " + fill);
        assertEquals(named, response.assumptions().toString().contains("sewer-foul"));
        assertEquals(material.equals("pvc"), response.assumptions().toString().contains("new and clean"));
    }

    @ParameterizedTest
    @CsvSource({
        "barrels=1.5, whole number",
        "free-surface=true, needs --catalogue",
        "catalogue=dn depth=critical, critical depth",
        "catalogue=dn low-flow=2, above the flow",
        "catalogue=dn free-surface=true length=100 minor-loss=2, not to a free surface"
    })
    void whatCannotBeIsRefused(String words, String cause) {
        String message = assertThrows(InvalidInputException.class, () -> ask("size", PIPE + "flow=1 " + words))
                .text()
                .toString();
        assertTrue(message.contains(cause), message);
    }
}

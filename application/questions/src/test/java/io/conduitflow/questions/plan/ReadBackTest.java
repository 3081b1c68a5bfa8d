package io.conduitflow.questions.plan;

import static io.conduitflow.questions.FrontEnd.batch;
import static io.conduitflow.questions.Transcript.Ending.ANSWERED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.questions.Transcript;
import io.conduitflow.testsupport.Csv;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The output of one batch is the input of the next. */
class ReadBackTest {
    private static final String FLOWS = "id,flow (L/s),gradient (%)\nA,100,0.5\nB,260,0.45\n";
    private static final List<String> QUESTIONS =
            List.of("size", "flow", "gradient", "depth", "roughness", "capacity", "section");

    private static String output(String question, String table) {
        Transcript answer = batch(question + (question.contains("--shape") ? "" : " --shape circular"), table);
        assertEquals(ANSWERED, answer.ending(), question + "\n" + table + answer.said());
        return answer.out();
    }

    private static Map<String, String> first(String csv) {
        return Csv.rows(csv, ',').get(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--roughness 1mm --fill 0.7",
                "--manning-n 0.013 --units us --lang fr",
                "--manning-n 0.013 --barrels 3",
                "--manning-n 0.013 --barrels 2 --catalogue dn --free-surface --low-flow 20L/s",
                "--hazen-williams-c 120 --uncertainty flow=3%",
                "--material concrete --fill 0.6 --catalogue dn --length 80"
            })
    void findsTheFlowForWhichAPipeWasSized(String options) {
        Map<String, String> row = first(output("flow", output("size " + options, FLOWS)));
        assertEquals(0.1, Csv.number(row, "flow (m3/s)"), 1e-12);
        assertEquals("ok", Csv.cell(row, "status"), row::toString);
    }

    @Test
    void keepsTheBarrelsThroughEveryQuestion() {
        String sized = output("size --roughness 1mm --fill 0.7 --barrels 2", FLOWS);
        for (String between : List.of("size", "gradient", "depth", "section")) {
            Map<String, String> row = first(output("flow --roughness 1mm", output(between, sized)));
            assertEquals(0.1, Csv.number(row, "flow (m3/s)"), 1e-10, between);
        }
    }

    @Test
    void asksEveryQuestionOfEveryResult() {
        String sized = output("size --roughness 1mm --fill 0.7", FLOWS);
        for (String before : QUESTIONS) {
            String results = output(before, sized);
            for (String after : QUESTIONS) {
                boolean lacksWall = before.equals("section")
                        && !List.of("section", "roughness").contains(after);
                Transcript answer = batch(after + " --shape circular" + (lacksWall ? " --roughness 1mm" : ""), results);
                // At a capacity's least fill, no wall would carry the row's own flow, which is no error.
                assertFalse(Csv.column(answer.rows(), "status").contains("error"), answer.said());
                Map<String, String> row = first(answer.out());
                assertEquals("ok", Csv.cell(row, "status"), before + " " + after);
                assertFalse(row.containsKey("status_result"), before + " " + after);
                assertEquals("100", Csv.cell(row, "flow (L/s)"));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --catalogue dn", " --units us", " --shape ovoid", " --results diameter,velocity"})
    void givesAnEditedResultWhatItGivesTheEditedInput(String options) {
        String size = "size --roughness 1mm" + options;
        assertEquals(
                output(size, FLOWS.replace("A,100", "A,150")),
                output(size, output(size, FLOWS).replace("A,100", "A,150")));
    }

    @Test
    void prefersAnOptionToAnEarlierResult() {
        String size = "size --manning-n 0.015 --fill 0.5";
        assertEquals(output(size, FLOWS), output(size, output("size --roughness 1mm --fill 0.7", FLOWS)));
    }

    @Test
    void solvesAFailedRowOnceItIsMendedAndKeepsALaterNote() {
        String failed = batch("size --shape circular --roughness 1mm", FLOWS.replace("100", "x"))
                .out();
        String noted = failed.replace("A,x", "A,100").replace("\n", ",note\n");
        Map<String, String> row = first(output("size --roughness 1mm", noted));
        assertEquals(
                List.of("note", "ok", ""),
                List.of(Csv.cell(row, "note"), Csv.cell(row, "status"), Csv.cell(row, "message")));
    }

    @Test
    void readsTheSizeToWhichASectionWasScaled() {
        String scaled = output(
                "size --shape rectangular --keep-proportions --manning-n 0.013", "flow,J,width,height\n3,0.01,2,1\n");
        assertEquals(3, Csv.number(first(output("flow --shape rectangular", scaled)), "flow (m3/s)"), 1e-11);
    }

    @Test
    void doubtsARowThatHadTooManyCells() {
        String size = "size --shape circular --roughness 1mm";
        String failed =
                batch(size + " --lang fr", FLOWS.replace("A,100", "A,100,2")).out();
        assertTrue(Csv.cell(first(output(size, failed)), "message").contains("too many cells"));
    }

    @Test
    void keepsADryPipeDry() {
        String depths = output("depth --diameter 1 --manning-n 0.013", "flow,J\n0,0.01\n");
        assertEquals(0, Csv.number(first(output("flow --manning-n 0.013", depths)), "flow (m3/s)"));
    }

    @Test
    void warnsIfTheFluidIsNoLongerTheSame() {
        Map<String, String> row = first(output("flow", output("size --roughness 1mm --temperature 60", FLOWS)));
        assertTrue(Csv.cell(row, "message").contains("viscosity"), row::toString);
    }

    @Test
    void leavesTheAuthorsOwnStatus() {
        Map<String, String> row = first(output("size --roughness 1mm", "Q,J,status,message\n0.1,0.01,ok,relined\n"));
        assertEquals("relined", Csv.cell(row, "message"));
    }
}

package io.conduitflow.questions.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.questions.Asking;
import io.conduitflow.questions.FrontEnd;
import io.conduitflow.testsupport.Csv;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FallbacksTest {
    private static Map<String, String> row(String question, String table) {
        return FrontEnd.batch(question + " --shape circular", table.replace(" / ", "\n") + "\n")
                .rows()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --slope 1% --manning-n 0.013                | D (mm),d/D / 600,surcharged                         | d/D is “surcharged”
            --slope 1% --manning-n 0.013                | D (mm),d/D / 600,50                                 | did you mean 50%
            --slope 1% --manning-n 0.013                | D (mm),Manning Coefficient / 600,n/a                | Manning Coefficient is “n/a”
            --slope 1% --manning-n 0.013 --diameter 0.5 | id,Pipe Size (mm) / A,-600                          | diameter must be above 0
            --slope 1% --manning-n 0.013                | D (mm),Pipe Shape / 600,blob                        | is not installed
            --slope 1% --manning-n 0.013                | D (mm),L,US Invert,DS Invert / 600,100,10,11        | must be below
            --slope 1% --manning-n 0.013                | D (mm),Fluid Temperature / 600,-40                  | temperature must be
            """)
    void aBadValueNeverGivesWayToADefault(String options, String table, String reason) {
        Map<String, String> row = row("flow " + options, table);
        assertEquals("error", Csv.cell(row, "status"));
        assertTrue(Csv.cell(row, "message").contains(reason), row::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --manning-n 0.013 | D (mm),Pipe Gradient (%),L,US Invert,DS Invert / 600,1,100,n/a,10 | without US Invert, DS Invert,
            --manning-n 0.013 | D (mm),Pipe Gradient (%),L,US Invert,DS Invert / 600,n/a,100,11,10 | without Pipe Gradient (%),
            --slope 1%        | D (mm),n,Equivalent Roughness (mm) / 600,0.013,n/a                 | without Equivalent Roughness (mm),
            """)
    void onlyTheColumnAtFaultGivesWayToItsRival(String options, String table, String warning) {
        Map<String, String> row = row("flow " + options, table);
        assertEquals(Asking.fullFlow(0.6, 0.01, 0.013), Csv.number(row, "flow (m3/s)"), 1e-12);
        assertTrue(Csv.cell(row, "message").contains(warning), row::toString);
    }

    @Test
    void aColumnThatTheLawCannotUseGivesWayWithAWarning() {
        Map<String, String> row =
                row("flow --slope 1% --law chezy --chezy-c 50", "D (m),Manning Coefficient / 1,0.013");
        assertEquals(Math.PI / 4 * 50 * Math.sqrt(0.25 * 0.01), Csv.number(row, "flow (m3/s)"), 1e-12);
        assertTrue(Csv.cell(row, "message").contains("without Manning Coefficient"), row::toString);
    }

    @Test
    void aColumnThatIsSoughtDoesNotHideTheTrueFault() {
        Map<String, String> row = row("size --slope 1% --manning-n 0.013", "Pipe Size (mm),Design Flow (L/s) / 600,-1");
        assertTrue(Csv.cell(row, "message").contains("flow must be above 0"), row::toString);
    }
}

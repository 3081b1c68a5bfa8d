package io.conduitflow.report.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class TextTableTest {
    @Test
    void alignsWordsLeftAndNumbersRight() {
        TextTable table = new TextTable(1)
                .rightAlignedFrom(1)
                .row("flow", "400")
                .row("J", "9")
                .row("end");

        assertEquals(" flow  400\n J       9\n end\n", table.toString());
    }

    @Test
    void givesNoColumnToACombiningMark() {
        assertEquals(
                "R\u0304   1\nRe  2\n",
                new TextTable(0).row("R\u0304", "1").row("Re", "2").toString());
    }
}

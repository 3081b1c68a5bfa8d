package io.conduitflow.tables;

import static io.conduitflow.tables.Samples.NO_OPTIONS;
import static io.conduitflow.tables.Samples.assertRefused;
import static io.conduitflow.tables.Samples.read;
import static io.conduitflow.tables.Samples.utf8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.tables.rows.Encodings;
import io.conduitflow.tables.rows.TableLimits;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvFileTest {
    @ParameterizedTest
    @ValueSource(strings = {"pipes.csv", "pipes-excel-fr.csv", "pipes-libreoffice.xlsx", "pipes-formulas.xlsx"})
    void readsOneScheduleFromEveryProgram(String file) {
        assertEquals(
                List.of(
                        "shape=circular flow=0.0425 gradient=0.012 roughness=7.5E-4 fill=0.7",
                        "shape=circular flow=0.118 gradient=0.0085 roughness=7.5E-4 fill=0.7",
                        "shape=circular flow=0.4 gradient=0.009 roughness=7.5E-4 fill=1.0",
                        "shape=ovoid flow=0.96 gradient=0.0025 roughness=0.0015 fill=0.75",
                        "shape=ovoid-narrow flow=2.4505 gradient=0.001 roughness=0.0015 fill=0.8",
                        "shape=circular flow=0.0124 gradient=0.021 roughness=3.0E-5 fill=1.0"),
                read(Samples.file(file), NO_OPTIONS));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "flow;fill/1.200;0,5 | flow=1200.0 fill=0.5",
                "flow;fill/1,200;0,5 | flow=1.2 fill=0.5",
                "flow;fill/1,200;0.5 | flow=1200.0 fill=0.5",
                "flow;fill/1.200;0,5/2.5;1 | flow=1.2 fill=0.5",
                "flow;cost/1,200;3,75 | flow=1.2",
                "flow,fill/1.200,1 | flow=1.2 fill=1.0",
                "flow,fill/\"1,200\",0.5 | flow=1200.0 fill=0.5",
                "flow/0,4/1,200 | flow=0.4"
            })
    void settlesTheDecimalMarkFromTheColumnThenTheFile(String table, String firstRow) {
        assertEquals(firstRow, read(table.replace('/', '\n')).get(0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "flow;fill\n1,200;1",
                "flow;fill\n1.200;1",
                "flow\tfill\n1.200\t1",
                "flow,fill\n\"1,200\",1",
                "id;flow\n1.1;1.200",
                "flow;fill\n1,200;1\n0.5;1\n0,5;1"
            })
    void namesTheOptionWhereTheMarkStaysAmbiguous(String table) {
        assertRefused(table, "line 2: flow is “1");
        assertRefused(table, "1.2 or 1200; settle it with --decimal");
    }

    @Test
    void obeysTheStatedMarkAndRefusesTheOther() {
        TableOptions comma = TableOptions.of(null, "comma", null, null);
        assertEquals(List.of("flow=1200.0 fill=1.2"), read(utf8("flow;fill\n1.200;1,200"), comma));
        assertRefused(utf8("flow;fill\n1.5;1"), comma, "--decimal");
    }

    @Test
    void countsLinesThroughBreaksInCellsAndEmptyRows() {
        assertRefused("sep=;\r\nid;flow\r\n\"a\r\nb\rc\";1\n\n;\rd;x\n", "line 8: flow is “x”");
    }

    @Test
    void refusesARowWhoseCellsHaveSlipped() {
        assertRefused("flow,gradient\n1,2\n0,4,0.009\n", "line 3: the row has more cells than the header (“0.009”");
        assertRefused("flow,gradient,fill\n1,2,\n0,4,0.009,\n", "line 3: the row has more cells");
        assertEquals(List.of("flow=1.0 gradient=2.0"), read("flow,gradient\n1,2,,\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"c,3", "\"c, d\",3"})
    void losesOnlyItsOwnRowToAStrayQuote(String last) {
        try (Table table = Samples.open(utf8("id,flow\n\"a,1\nb,2\n" + last), NO_OPTIONS)) {
            Row row = table.cursor();
            assertThrows(InvalidInputException.class, () -> Samples.next(table, row));
            assertTrue(Samples.next(table, row));
            assertEquals(2, row.number(Samples.FLOW));
            assertTrue(Samples.next(table, row));
            assertEquals(3, row.number(Samples.FLOW));
        }
    }

    @ParameterizedTest
    @CsvSource({"'\",1,1/\",2,1', stray quote", "'a,1', ends before column “fill”"})
    void doubtsARowThatMayNotBeWhatItSeems(String rows, String reason) {
        try (Table table = Samples.open(utf8("id,flow,fill\n" + rows.replace('/', '\n')), NO_OPTIONS)) {
            assertTrue(String.valueOf(Samples.firstRow(table).doubt()).contains(reason));
        }
    }

    @Test
    void readsAnAccentThatComesLateOrInAStatedCodePage() {
        byte[] late = ("shape,flow\n" + "circular,1\n".repeat(100_000) + "ovoïde,2").getBytes(Encodings.WINDOWS);
        assertEquals("shape=ovoïde flow=2.0", read(late, NO_OPTIONS).get(100_000));
        byte[] dos = "Débit\n2".getBytes(Charset.forName("IBM850"));
        assertEquals(List.of("flow=2.0"), read(dos, TableOptions.of(null, null, "cp850", null)));
    }

    @Test
    void holdsToItsLimits() {
        String cell = "x".repeat(TableLimits.CELL_BYTES);
        assertEquals(List.of("flow=1.0"), read("flow,note\n1," + cell));
        assertEquals(List.of("flow=1.0"), read("flow" + ",".repeat(20_000) + "\n1" + ",".repeat(20_000)));
        assertRefused("flow,note\n1,x" + cell, "line 2 has a cell longer than the limit");
        assertRefused("flow,note\n1,\"" + "\n".repeat(3_000_000), "line 2 has a cell longer than the limit");
        assertRefused("flow,note\n1" + ("," + cell).repeat(30), "line 2 is longer than the limit");
        assertRefused("flow" + ",x".repeat(TableLimits.COLUMNS), "more than the limit of 4096 columns");
    }

    @Test
    void refusesOtherKindsOfFile() {
        byte[] oldWorkbook = Arrays.copyOf(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}, 512);
        assertRefused(oldWorkbook, NO_OPTIONS, "neither CSV text nor an .xlsx");
        assertRefused(Workbooks.zip(Map.of("content.xml", "<a/>")), NO_OPTIONS, "neither CSV text nor");
        assertRefused(utf8("flow\n1"), TableOptions.of("Pipes", null, null, null), "--sheet is for workbooks");
    }
}

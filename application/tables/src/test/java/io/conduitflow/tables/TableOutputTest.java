package io.conduitflow.tables;

import static io.conduitflow.tables.Samples.NO_OPTIONS;
import static io.conduitflow.tables.Workbooks.number;
import static io.conduitflow.tables.Workbooks.parts;
import static io.conduitflow.tables.Workbooks.row;
import static io.conduitflow.tables.Workbooks.text;
import static io.conduitflow.tables.Workbooks.zip;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.tables.TableOutput.NamedSheet;
import io.conduitflow.units.number.TextBuffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TableOutputTest {
    private static final String SHEET = "xl/worksheets/sheet1.xml";

    @Test
    void writesQuantitiesAsNumbersAndLabelsAsText() throws IOException {
        byte[] workbook =
                copy(Samples.utf8("pipe;year;flow (L/s);note\n1,01;1985;42,50;=A1\n1,010;2001;1 200,5;007\n"));
        String sheet = Workbooks.unzip(workbook).get(SHEET);
        for (String cell : List.of(
                "state=\"frozen\"",
                "<c r=\"B2\"><v>1985</v></c><c r=\"C2\"><v>42.5</v></c>",
                "<c r=\"C3\"><v>1200.5</v></c>",
                ">1,01</t>",
                ">1,010</t>",
                ">=A1</t>",
                ">007</t>")) {
            assertTrue(sheet.contains(cell), cell + " is not in " + sheet);
        }
        assertEquals(List.of("flow=0.0425", "flow=1.2005"), Samples.read(workbook, NO_OPTIONS));
    }

    @Test
    void anyTextComesBackAsItWas() throws IOException {
        String note = " <é&>\t\u0001\u0002 _x0041_ _x0041\u0003 \uFFFF 💧\r\n]]>";
        assertEquals(List.of(note), column(copy(Samples.utf8("flow,note\n1,\"" + note + "\"\n")), 1));
    }

    @Test
    void aWorkbooksNumbersKeepTheirFormats() throws IOException {
        String sheet = row(text("pipe"), text("diameter"))
                + row("<c s='1'><v>1.01</v></c>", "<c s='2'><v>12</v></c>")
                + row(number("2"), number("0.5"));
        byte[] workbook = copy(zip(parts(sheet, "0.000", "0\\\"")));
        assertTrue(Workbooks.unzip(workbook).get(SHEET).contains("<v>1.01</v>"));
        assertEquals(List.of("1.010", "2"), column(workbook, 0));
        assertEquals(List.of("diameter=0.3048", "diameter=0.5"), Samples.read(workbook, NO_OPTIONS));
    }

    @Test
    void refusesWhatASheetCannotHold() throws IOException {
        writeEmptyRows(1_048_575);
        String rows = assertThrows(InvalidInputException.class, () -> writeEmptyRows(1_048_576))
                .getMessage();
        assertTrue(rows.contains("rows of a sheet"), rows);

        byte[] table = Samples.utf8("flow,note\n1," + "x".repeat(32_768));
        String text =
                assertThrows(InvalidInputException.class, () -> copy(table)).getMessage();
        assertTrue(text.contains("line 2 has a text longer"), text);
    }

    @Test
    void eachSheetIsReadBackByItsName() throws IOException {
        byte[] workbook = workbook(
                numbers("Pipes & <more>", "flow (L/s)", 42.5, 1200),
                numbers("100%s", "diameter (mm)", 300),
                numbers("100%S", "slope (%)", 2, 4, 5));
        assertEquals(List.of("flow=0.0425", "flow=1.2"), read(workbook, "Pipes & <more>"));
        assertEquals(List.of("diameter=0.3"), read(workbook, "100%s"));
        assertEquals(List.of("gradient=0.02", "gradient=0.04", "gradient=0.05"), read(workbook, "100%S_2"));
    }

    @Test
    void eachSheetHasItsOwnHeaderWidthsAndRowNumbers() throws IOException {
        byte[] workbook = workbook(numbers("First", "flow", 1, 2), numbers("Second", "x".repeat(20), 7));
        String second = Workbooks.unzip(workbook).get("xl/worksheets/sheet2.xml");
        for (String xml : List.of("state=\"frozen\"", "width=\"23\"", "<c r=\"A2\"><v>7</v></c></row></sheetData>")) {
            assertTrue(second.contains(xml), xml + " is not in " + second);
        }
    }

    @Test
    void namesAreMadeLegalForASpreadsheet() {
        String x = "x".repeat(29);
        assertEquals(
                List.of("a_______b", "_l'eau_", "Sheet", "history_2", "a_b"),
                SheetNames.legal(List.of("a[]:*?/\\b", "'l'eau'", "", "history", "a\nb")));
        assertEquals(
                List.of(x + "ab", x + "_2", x + "_3", x + "c"),
                SheetNames.legal(List.of(x + "abc", x + "ABd", x + "ab", x + "c💧")));
    }

    @Test
    void aWorkbookNeedsASheet() {
        assertThrows(IllegalArgumentException.class, () -> workbook());
    }

    /** Writes them after another sheet, whose rows must not count. */
    private static void writeEmptyRows(int count) throws IOException {
        NamedSheet empty = new NamedSheet("Rows", List.of("flow"), cells -> {
            for (int i = 0; i < count; i++) {
                cells.startRow();
                cells.endRow();
            }
        });
        TableOutput.writeWorkbook(OutputStream.nullOutputStream(), List.of(numbers("First", "flow", 1), empty));
    }

    private static NamedSheet numbers(String name, String header, double... values) {
        return new NamedSheet(name, List.of(header), cells -> {
            for (double value : values) {
                cells.startRow();
                cells.number(value);
                cells.endRow();
            }
        });
    }

    private static byte[] workbook(NamedSheet... sheets) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        TableOutput.writeWorkbook(file, List.of(sheets));
        return file.toByteArray();
    }

    private static List<String> read(byte[] workbook, String sheet) {
        return Samples.read(workbook, TableOptions.of(sheet, null, null, null));
    }

    private static byte[] copy(byte[] content) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Table table = Samples.open(content, NO_OPTIONS)) {
            TableOutput output = TableOutput.workbook("Copy", table);
            TextBuffer buffer = new TextBuffer();
            CellWriter cells = output.writer(buffer);
            for (Row row = table.cursor(); Samples.next(table, row); ) {
                cells.startRow();
                row.copyTo(cells);
                cells.endRow();
            }
            output.write(file, table.headers(), buffer::drainTo);
        }
        return file.toByteArray();
    }

    private static List<String> column(byte[] content, int index) {
        List<String> cells = new ArrayList<>();
        try (Table table = Samples.open(content, NO_OPTIONS)) {
            for (Row row = table.cursor(); Samples.next(table, row); ) {
                cells.add(row.cell(index));
            }
        }
        return cells;
    }
}

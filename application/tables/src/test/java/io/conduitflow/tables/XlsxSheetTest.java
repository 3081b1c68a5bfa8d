package io.conduitflow.tables;

import static io.conduitflow.tables.Samples.NO_OPTIONS;
import static io.conduitflow.tables.Samples.assertRefused;
import static io.conduitflow.tables.Samples.read;
import static io.conduitflow.tables.Workbooks.number;
import static io.conduitflow.tables.Workbooks.parts;
import static io.conduitflow.tables.Workbooks.row;
import static io.conduitflow.tables.Workbooks.text;
import static io.conduitflow.tables.Workbooks.zip;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XlsxSheetTest {
    private static final String ONE_FLOW = row(text("flow")) + row(number("1"));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gradient (%) | 1.2E-2 | 0.0% | gradient=0.012",
                "gradient | 1.2 | 0.0\\% | gradient=0.012",
                "gradient | 9 | 0\" ‰\" | gradient=0.009",
                "gradient | 200 | \"1:\"0 | gradient=0.005",
                "diameter | 300 | General\" mm\";[Red]0 | diameter=0.3",
                "flow | 1.234 | [$-40C]#,##0.00_);0 | flow=1.234",
                "flow | 0.90000000000000002 | 0.00E+00 | flow=0.9"
            })
    void readsWhatTheFormatShows(String header, String stored, String format, String expected) {
        byte[] workbook = zip(parts(row(text(header)) + row("<c s='1'><v>" + stored + "</v></c>"), format));
        assertEquals(List.of(expected), read(workbook, TableOptions.of(null, "comma", null, null)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<c s='1'><v>45323</v></c> | “2024-02-01”",
                "<c><f>A1*2</f><v/></c> | “=A1*2”",
                "<c t='e'><f>1/0</f><v>#DIV/0!</v></c> | “#DIV/0!”",
                "<c t='b'><v>1</v></c> | “TRUE”",
                "<c t='b'><v>false</v></c> | “FALSE”",
                "<c t='str'><v>1,200</v></c> | ambiguous",
                "<c t='s'><v>3</v></c> | damaged",
                "<c r='XFD2'><v>3</v></c> | limit of 4096 columns"
            })
    void takesNoNumberFromACellThatShowsNone(String cell, String reason) {
        assertRefused(zip(parts(row(text("flow")) + row(cell), "dd/mm/yy")), NO_OPTIONS, reason);
    }

    @Test
    void givesAMergedCellToEveryRowThatItCovers() {
        String sheet = row(text("flow"), text("fill"))
                + row(text("L/s"))
                + row(number("1"), number("0.7"))
                + row(number("2"))
                + row(number("3"))
                + "<mergeCells><mergeCell ref='B3:B4'/><mergeCell ref='B1:B2'/></mergeCells>";
        assertEquals(
                List.of("flow=0.001 fill=0.7", "flow=0.002 fill=0.7", "flow=0.003"),
                read(zip(parts(sheet)), NO_OPTIONS));
    }

    @Test
    void givesAMergedUnitToEveryHeaderAboveIt() {
        String sheet = row(text("Flow")) + row(text("diameter"), text("roughness"), text("fill"))
                + row(text("mm")) + row(number("600"), number("2"), number("0.5"))
                + "<mergeCells><mergeCell ref='A1:C1'/><mergeCell ref='A3:B3'/></mergeCells>";
        assertEquals(List.of("roughness=0.002 fill=0.5 diameter=0.6"), read(zip(parts(sheet)), NO_OPTIONS));
    }

    @ParameterizedTest
    @CsvSource({"mm, 0.002", "Sizes (mm), 0.002", "Cotes en mm, 0.002", "Branch M, 2.0"})
    void givesTheUnitOfAMergedGroupToEveryHeaderUnderIt(String group, double metres) {
        String sheet = row(text(""), text(group))
                + row(text("flow"), text("diameter"), text("roughness"), text("head loss"))
                + row(number("1"), number("2"), number("2"), number("2"))
                + "<mergeCells><mergeCell ref='B1:C1'/></mergeCells>";
        assertEquals(
                List.of("flow=1.0 roughness=" + metres + " diameter=" + metres + " head_loss=2.0"),
                read(zip(parts(sheet)), NO_OPTIONS));
    }

    @ParameterizedTest
    @ValueSource(ints = {14, 27, 31, 36, 50, 58, 81})
    void knowsTheBuiltInDates(int id) {
        Map<String, String> parts = parts(row(text("flow")) + row("<c><v>45323</v></c>"));
        parts.put("xl/styles.xml", "<s><cellXfs><xf numFmtId='" + id + "'/></cellXfs></s>");
        assertRefused(zip(parts), NO_OPTIONS, "“2024-02-01”");
    }

    @Test
    void namesAFormatThatItCannotRead() {
        byte[] workbook = zip(parts(row(text("flow (L/s)")) + row("<c s='1'><v>3</v></c>"), "0\" tuns\""));
        assertRefused(workbook, NO_OPTIONS, "number format, 0\" tuns\"");
    }

    @Test
    void findsPartsWhateverTheirCaseOrPathAndNeedsNoStyles() {
        Map<String, String> parts = parts(ONE_FLOW);
        parts.put("XL\\S1.xml", parts.remove(Workbooks.SHEET));
        parts.remove("xl/styles.xml");
        parts.computeIfPresent("xl/_rels/book.xml.rels", (name, xml) -> xml.replace("'s1.xml", "'../xl/./s1.xml"));
        assertEquals(List.of("flow=1.0"), read(zip(parts), NO_OPTIONS));
    }

    @Test
    void joinsRunsOfSharedTextAndKeepsSparseCellsInPlace() {
        Map<String, String> parts =
                parts(row(text("flow"), text("id"), text("shape")) + "<row r='9'><c r='C9' t='s'><v>40</v></c></row>");
        parts.put(
                "xl/text.xml",
                "<sst>" + "<si><t/></si>".repeat(40)
                        + "<si><r><t>ov</t></r><r><t>_x006F_id</t></r><rPh><t>x</t></rPh></si></sst>");
        assertEquals(List.of("shape=ovoid"), read(zip(parts), NO_OPTIONS));
    }

    @Test
    void readsTheFirstVisibleSheetOrTheOneNamed() {
        byte[] workbook = zip(parts(ONE_FLOW));
        assertEquals(List.of("flow=1.0"), read(workbook, NO_OPTIONS));
        assertEquals(List.of("flow=7.0"), read(workbook, TableOptions.of("réseau", null, null, null)));
        assertEquals(List.of("flow=7.0"), read(workbook, TableOptions.of("3", null, null, null)));
        assertRefused(workbook, TableOptions.of("x", null, null, null), "the sheets are Old, Pipes, Réseau");
        assertRefused(zip(parts(row(text("Cover")))), NO_OPTIONS, "--sheet picks among Old, Pipes, Réseau");
    }

    @Test
    void readsNoExternalEntity(@TempDir Path folder) throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.txt"), "5");
        Map<String, String> parts = parts(row(text("flow")) + row(number("&x;")));
        String doctype = "<!DOCTYPE worksheet [<!ENTITY x SYSTEM '" + outside.toUri() + "'>]>";
        parts.put(Workbooks.SHEET, doctype + parts.get(Workbooks.SHEET));
        assertRefused(zip(parts), NO_OPTIONS, "damaged");
    }

    @ParameterizedTest
    @CsvSource({"16, 1, damaged", "24, 2000000000, unpacks to more than the limit", "24, 10, damaged"})
    void checksThePartsAgainstTheDirectory(int field, int value, String reason) {
        byte[] workbook = zip(parts(ONE_FLOW));
        int entry = new String(workbook, StandardCharsets.ISO_8859_1).lastIndexOf(Workbooks.SHEET) - 46;
        ByteBuffer.wrap(workbook).putInt(entry + field, Integer.reverseBytes(value));
        assertRefused(workbook, NO_OPTIONS, reason);
    }

    @Test
    void refusesXmlThatWouldFillTheHeap() {
        String large = "x".repeat(2_000_000);
        assertRefused(zip(parts(ONE_FLOW + row(text(large)))), NO_OPTIONS, "cell longer than the limit");
        assertRefused(zip(parts("<a b='" + large + "'/>" + ONE_FLOW)), NO_OPTIONS, "damaged");
        assertRefused(zip(parts("<a>".repeat(500) + ONE_FLOW + "</a>".repeat(500))), NO_OPTIONS, "damaged");
        Map<String, String> parts = parts(ONE_FLOW);
        parts.put("xl/text.xml", "<sst>" + ("<si><t>" + "x".repeat(50_000) + "</t></si>").repeat(500) + "</sst>");
        assertRefused(zip(parts), NO_OPTIONS, "distinct text");
    }
}

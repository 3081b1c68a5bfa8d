package io.conduitflow.tables;

import static io.conduitflow.tables.Samples.NO_OPTIONS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.units.number.TextBuffer;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Writes random schedules in random dialects, without the product's writer, and reads them back. */
class DialectTest {
    private static final String LETTERS = "abÉé€ ,;\t\"'\n=-@1.";
    private static final List<String> ENCODINGS = List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");

    private record Pipe(String note, BigDecimal litres, BigDecimal percent) {}

    @Property(seed = "5", tries = 400)
    void everyDialectGivesTheSameTableAndSoDoesWhatIsWrittenBack(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Pipe> pipes = pipes(random);
        String encoding = pick(random, ENCODINGS);
        String mark = !encoding.equals("windows-1252") && random.nextBoolean() ? "\uFEFF" : "";
        byte[] file = (mark + write(pipes, random)).getBytes(Charset.forName(encoding));
        assertHolds(pipes, rewrite(pipes, file));
    }

    @Property(seed = "6", tries = 40)
    void soDoesAWorkbook(@ForAll long seed) {
        List<Pipe> pipes = pipes(new SplittableRandom(seed));
        StringBuilder sheet = new StringBuilder(
                Workbooks.row(Workbooks.text("note"), Workbooks.text("Q (l/s)"), Workbooks.text("Pente (%)")));
        for (Pipe pipe : pipes) {
            sheet.append(Workbooks.row(
                    Workbooks.text(pipe.note()),
                    Workbooks.number(pipe.litres().toString()),
                    "<c s='1'><v>" + pipe.percent().movePointLeft(2) + "</v></c>"));
        }
        assertHolds(pipes, rewrite(pipes, Workbooks.zip(Workbooks.parts(sheet.toString(), "0.00%"))));
    }

    private static List<Pipe> pipes(SplittableRandom random) {
        List<Pipe> pipes = new ArrayList<>();
        for (int count = random.nextInt(1, 12); count > 0; count--) {
            StringBuilder note = new StringBuilder("é ");
            random.ints(random.nextInt(8), 0, LETTERS.length()).forEach(i -> note.append(LETTERS.charAt(i)));
            // A gradient below 1 % shows the decimal mark, without which a flow such as 1,200 is ambiguous.
            pipes.add(new Pipe(
                    note.toString(),
                    BigDecimal.valueOf(1 + (random.nextInt(1 << 24) >> random.nextInt(24)), random.nextInt(5)),
                    BigDecimal.valueOf(random.nextInt(1, 1000), 3)));
        }
        return pipes;
    }

    private static String write(List<Pipe> pipes, SplittableRandom random) {
        String separator = pick(random, List.of(",", ";", "\t"));
        String decimal = pick(random, List.of(".", ","));
        String thousands = pick(random, List.of("", " ", "\u00A0", decimal.equals(".") ? "," : "."));
        int unitPlace = random.nextInt(3);
        List<List<String>> rows = new ArrayList<>();
        if (random.nextBoolean()) {
            rows.add(List.of("Réseau, tranche 2; révision B"));
        }
        rows.add(List.of(
                "note",
                pick(random, List.of("flow", "DÉBIT", " Q ")) + (unitPlace == 0 ? " (L/s)" : ""),
                pick(random, List.of("Gradient", "pente", "J")) + (unitPlace == 0 ? "\n[%]" : "")));
        if (unitPlace == 1) {
            rows.add(List.of("", "l/s", "%"));
        }
        for (Pipe pipe : pipes) {
            rows.add(List.of(
                    pipe.note(),
                    spell(pipe.litres(), decimal, thousands) + (unitPlace == 2 ? " l/s" : ""),
                    spell(pipe.percent(), decimal, thousands) + (unitPlace == 2 ? "%" : "")));
        }
        String ending = pick(random, List.of("\n", "\r\n", "\r"));
        String trailing = separator.repeat(random.nextInt(3));
        StringBuilder file = new StringBuilder(random.nextInt(4) == 0 ? "sep=" + separator + ending : "");
        for (List<String> row : rows) {
            file.append(
                    row.stream().map(cell -> quote(cell, separator, random)).collect(Collectors.joining(separator)));
            file.append((trailing + ending).repeat(random.nextInt(1, 3)));
        }
        return file.toString();
    }

    private static String spell(BigDecimal number, String decimal, String thousands) {
        String plain = number.toPlainString();
        int point = plain.contains(".") ? plain.indexOf('.') : plain.length();
        return plain.substring(0, point).replaceAll("\\B(?=(\\d{3})+$)", thousands)
                + plain.substring(point).replace(".", decimal);
    }

    private static String quote(String cell, String separator, SplittableRandom random) {
        boolean quoted =
                cell.contains(separator) || cell.contains("\"") || cell.contains("\n") || random.nextInt(4) == 0;
        return quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }

    private static byte[] rewrite(List<Pipe> pipes, byte[] file) {
        assertHolds(pipes, file);
        TextBuffer out = new TextBuffer();
        try (Table table = Samples.open(file, NO_OPTIONS)) {
            CsvWriter csv = new CsvWriter(out, table.dialect());
            table.headers().forEach(csv::text);
            csv.endRow();
            for (Row row = table.cursor(); Samples.next(table, row); ) {
                row.copyTo(csv);
                csv.endRow();
            }
        }
        return Samples.utf8(out.toString());
    }

    private static void assertHolds(List<Pipe> pipes, byte[] file) {
        try (Table table = Samples.open(file, NO_OPTIONS)) {
            Row row = table.cursor();
            for (Pipe pipe : pipes) {
                assertTrue(Samples.next(table, row));
                assertEquals(pipe.note(), row.cell(0));
                assertEquals(Double.parseDouble(pipe.litres() + "e-3"), row.number(Samples.FLOW));
                assertEquals(Double.parseDouble(pipe.percent() + "e-2"), row.number(Samples.GRADIENT));
            }
            assertFalse(Samples.next(table, row));
        }
    }

    private static String pick(SplittableRandom random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}

package io.conduitflow.questions.rows;

import static io.conduitflow.questions.Transcript.Ending.REFUSED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Text;
import io.conduitflow.questions.FrontEnd;
import io.conduitflow.questions.Transcript;
import io.conduitflow.questions.result.Failure;
import io.conduitflow.tables.Table;
import io.conduitflow.tables.TableOptions;
import io.conduitflow.tables.column.Column;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowsTest {
    private static final Column NAME = Column.text("name");
    private static final Column LENGTH = Column.of(Parameters.LENGTH);
    private static final Column FLOW = Column.of(Parameters.FLOW);
    private static final Rows.Kind KIND = new Rows.Kind("nodes", 3, Text.of("at most {0} nodes"));

    private record Node(String name, double length, double flow) {}

    private static Rows<Node> read(String file, String content) {
        InputStream in = new ByteArrayInputStream(content.getBytes(StandardCharsets.UTF_8));
        try (Table table =
                Table.open(Text.of(file), in, TableOptions.of(null, null, null, null), List.of(NAME, LENGTH, FLOW))) {
            return Rows.read(
                    table,
                    KIND,
                    cells -> new Node(
                            cells.row().text(NAME), cells.number(LENGTH, Parameters.LENGTH), cells.number(FLOW)));
        }
    }

    private static Failure refusalOf(Rows<?>... tables) {
        return Failure.of(assertThrows(InvalidInputException.class, () -> Rows.requireSound(tables)));
    }

    private static List<String> places(Failure refusal) {
        return refusal.faults().stream()
                .map(fault -> fault.location().file() + ":" + fault.location().line() + ":" + fault.column())
                .toList();
    }

    @Test
    void givesEachValueInSiWithItsLine() {
        Rows<Node> rows = read("a.csv", "name,length (km),flow (L/s)\n1.10,2,500\n\n1.1,3,250\n");
        assertEquals(List.of(new Node("1.10", 2000, 0.5), new Node("1.1", 3000, 0.25)), rows.values());
        assertEquals(
                List.of(2L, 4L),
                rows.entries().stream().map(entry -> entry.location().line()).toList());
    }

    @Test
    void refusesEveryFaultOfEveryTableAtOnce() {
        Rows<Node> first = read("a.csv", "name,Length (m),flow\nA,long,\nB,1,1\nC,-2,1\nD,1,1,x,y\n");
        Rows<Node> second = read("b.csv", "name,length,flow\nE,1,much\n");
        Failure refusal = refusalOf(first, second);
        assertEquals(
                List.of("a.csv:2:Length (m)", "a.csv:2:flow", "a.csv:4:Length (m)", "a.csv:5:", "b.csv:2:flow"),
                places(refusal));
        assertEquals("nodes", refusal.parameter());
        assertTrue(
                refusal.message().toString().startsWith("5 faults:\n  a.csv, line 2: Length (m) is “long”"),
                refusal::toString);
        assertThrows(InvalidInputException.class, first::values);
    }

    @Test
    void saysOnceWhatSeveralRowsShare() {
        assertEquals(
                "a.csv, line 2: flow is empty (likewise on lines 3, 5)",
                refusalOf(read("a.csv", "name,length,flow\nA,1,\nB,1,\nC,1,1\nD,1,\n"))
                        .message()
                        .toString());
    }

    @Test
    void refusesMoreValuesThanItsKindAllows() {
        assertEquals(
                3,
                read("a.csv", "name,length,flow\n" + "A,1,1\n".repeat(3))
                        .values()
                        .size());
        assertEquals(
                "a.csv, line 5: at most 3 nodes",
                refusalOf(read("a.csv", "name,length,flow\n" + "A,1,1\n".repeat(9)))
                        .message()
                        .toString());
    }

    @Test
    void stopsAfterAThousandFaultsAndSaysSo() {
        String rows = IntStream.range(0, 5000).mapToObj(i -> "A,x" + i + ",1\n").collect(Collectors.joining());
        Failure refusal = refusalOf(read("a.csv", "name,length,flow\n" + rows));
        assertEquals(1001, refusal.faults().size());
        assertTrue(refusal.message().toString().endsWith("line 1002: the rows from here on were not checked"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            calibrate circular t.csv | diameter,flow,slope / 0.1,fast,0.01 / 0.1,0.01,0.01 / -1,0.01, | 2:flow 4:slope 4:diameter
            size circular --flow 1 --slope 1% --manning-n 0.013 --catalogue t.csv | name,diameter / A,wide / B,1 / C,-1 | 2:diameter 4:diameter
            section polygon --depth 1 --points t.csv | station,elevation / 0,high / 1,0 / far, | 2:elevation 4:station 4:elevation
            profile circular --flow 0.1 --reaches t.csv | D,L,slope,n / wide,,0.01,-0.01 / 1,50,0.01,0.013 / 1,-5,,0.013 | 2:D 2:L 2:n 4:slope 4:L
            """)
    void everyReaderListsItsFaultsInJson(String line, String table, String expected, @TempDir Path folder)
            throws IOException {
        Files.writeString(folder.resolve("t.csv"), table.replace(" / ", "\n"));
        Transcript answer = FrontEnd.askIn(folder, line + " --format json");
        assertEquals(REFUSED, answer.ending());
        List<String> found = new ArrayList<>();
        for (int i = 0; i < ((List<?>) answer.json("error.faults")).size(); i++) {
            assertEquals("t.csv", answer.json("error.faults." + i + ".file"));
            found.add(((Double) answer.json("error.faults." + i + ".line")).intValue() + ":"
                    + answer.json("error.faults." + i + ".column"));
        }
        assertEquals(expected, String.join(" ", found), answer::said);
    }
}

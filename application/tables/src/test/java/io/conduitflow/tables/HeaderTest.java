package io.conduitflow.tables;

import static io.conduitflow.tables.Samples.NO_OPTIONS;
import static io.conduitflow.tables.Samples.assertRefused;
import static io.conduitflow.tables.Samples.read;
import static io.conduitflow.tables.Samples.utf8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.tables.column.Column;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeaderTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "FLOW  (L/S) | flow=0.002",
                "Débit [l/s] | flow=0.002",
                "De\u0301bit en l/s | flow=0.002",
                "Débit Q (l/s) | flow=0.002",
                "Flow rate (Q) [m³/s] | flow=2.0",
                "Débit, l/s | flow=0.002",
                "flow_l_s | flow=0.002",
                "flowLps | flow=0.002",
                "Q(l/s) | flow=0.002",
                "Pente % | gradient=0.02",
                "gradient （％） | gradient=0.02",
                "slope (-) | gradient=2.0",
                "S (‰) | gradient=0.002",
                "Perte de charge (m/km) | gradient=0.002",
                "Perte de charge (m) | head_loss=2.0",
                "Head  Loss | head_loss=2.0",
                "headLoss | head_loss=2.0",
                "RUGOSITE (MM) | roughness=0.002",
                "k (mm) | roughness=0.002",
                "ε / mm | roughness=0.002",
                "Ø cm | diameter=0.02",
                "diameter_in | diameter=0.0508",
                "diameter in mm | diameter=0.002",
                "Manning's n | manning_n=2.0",
                "T (°C) | temperature=2.0",
                "Remplissage (%) * | fill=0.02"
            })
    void readsNamesAndUnits(String header, String row) {
        assertEquals(List.of(row), read("id;" + header + "\na;2\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"published_diameter", "n", "N°", "file", "fall (m)", "Norme", "flow direction"})
    void namesTheColumnsThatItPassesThrough(String header) {
        try (Table table = Samples.open(utf8("gradient;" + header + "\n1;2\n"), NO_OPTIONS)) {
            assertEquals(
                    "[Columns passed through, not read: " + header + ".]",
                    table.notes().toString());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "temprature | misspelling of temperature",
                "Roughnes (mm) | misspelling of roughness",
                "gradeint % | misspelling of gradient",
                "Remplisage | misspelling of fill",
                "Débit (l/s) | columns “flow” and “Débit (l/s)” both give flow",
                "Q | both give flow",
                "diameter (L/s) | another kind of quantity",
                "diameter (furlong) | not a known unit"
            })
    void refusesADoubtfulHeaderUnlessToldToPassItThrough(String header, String reason) {
        String table = "flow;" + header + "\n1;2\n";
        assertRefused(table, reason);
        assertEquals(List.of("flow=1.0"), read(utf8(table), TableOptions.of(null, null, null, header)));
    }

    @ParameterizedTest
    @CsvSource({
        "T, temperature",
        "k, roughness",
        "DN (mm), diameter",
        "Débit de pointe, ",
        "Peak flow (L/s), flow",
        "Bed slope 2020 (%), "
    })
    void suggestsWhatAnUnreadColumnMayGive(String header, @Nullable String meant) {
        try (Table table = Samples.open(utf8("gradient;" + header + "\n1;2\n"), NO_OPTIONS)) {
            assertEquals(
                    meant == null
                            ? "[]"
                            : "[If “" + header + "” gives " + meant + ", add --read-as \"" + header + "=" + meant
                                    + "\".]",
                    table.notes().subList(1, table.notes().size()).toString());
        }
    }

    @Test
    void namesTheLimitOfTitleRows() {
        assertEquals(List.of("flow=1.0"), read("Title\n".repeat(100) + "flow\n1\n"));
        assertRefused("Title\n".repeat(101) + "flow\n1\n", "limit of 100 rows above the header");
    }

    @Test
    void takesUnitsFromTheRowBelowAndFromTheCell() {
        assertEquals(
                List.of("flow=0.002 roughness=0.003 fill=0.5", "flow=2.0 roughness=0.03 fill=0.5"),
                read("id,flow (L/s),k,fill\n,L/s,[mm],-\na,2,3,0.5\nb,2 m3/s,3cm,50%\n"));
        assertRefused("flow (L/s),fill\nm3/s,-\n2,1\n", "two units");
        assertRefused("flow,roughness\nbuckets,mm\n2,1\n", "not a known unit");
    }

    @Test
    void findsTheHeaderBelowTitlesThatMentionColumns() {
        assertEquals(
                List.of("flow=1.0 gradient=2.0"), read("Flow, by street\nSlope;0,5\n\n;;\nid;flow;gradient\na;1;2\n"));
        assertEquals(List.of("flow=1.0"), read("Flow (design)\nid,flow\na,1\n"));
    }

    @Test
    void doesNotTakeADataRowForABetterHeader() {
        assertEquals(List.of("flow=1.0", "flow=2.0"), read("from,to,flow\nA,B,1\nD,J,2\n"));
    }

    @Test
    void refusesATableWithoutAKnownHeader() {
        assertRefused("a,b\n1,2\n", "no header names a known column");
        assertRefused("\n,,\n", "empty");
        assertRefused(utf8("flow\n1\n"), TableOptions.of(null, null, null, "note"), "not a header");
    }

    @Test
    void takesBareNumbersInOrderWhereColumnsArePositional() {
        Column x = Column.of("station", Quantity.LENGTH).positional();
        Column z = Column.of("elevation", Quantity.LENGTH).positional();
        try (Table table = Table.open(
                Text.of("outline"), new ByteArrayInputStream(utf8("0,5;2\n1;3\n")), NO_OPTIONS, List.of(x, z))) {
            Row row = Samples.firstRow(table);
            assertEquals(List.of(0.5, 2.0), List.of(row.number(x), row.number(z)));
        }
    }

    @Test
    void makesHeadersUniqueAndFindsOneByName() {
        try (Table table = Samples.open(utf8(",note,Note,Débit (l/s),,\n1,a,b,2,,c\n"), NO_OPTIONS)) {
            assertEquals(List.of("column_1", "note", "Note_2", "Débit (l/s)", "column_5", "column_6"), table.headers());
            assertSame(Samples.FLOW, table.find("flow"));
            assertEquals("a", Samples.firstRow(table).text(table.find("NOTE")));
        }
    }
}

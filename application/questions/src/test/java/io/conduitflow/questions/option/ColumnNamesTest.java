package io.conduitflow.questions.option;

import static io.conduitflow.questions.FrontEnd.batch;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.questions.Transcript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A table is read under each kind of header that the list of column names gives. */
class ColumnNamesTest {
    @Test
    void readsAliasesAndSymbols() {
        Transcript answer =
                batch("flow --format jsonl", "Forme;Ø (mm);Gefälle (%);ks (mm);θ (°C)\ncircular;500;0,9;0,75;60\n");
        assertEquals(0.5, answer.number("0.dimensions.diameter"));
        assertEquals(0.009, answer.number("0.gradient"));
        assertEquals(0.00075, answer.number("0.roughness"));
        // IAPWS gives 0.474 mm²/s at 60 °C.
        assertEquals(0.474e-6, answer.number("0.viscosity"), 0.005 * 0.474e-6);
    }

    @ParameterizedTest
    @CsvSource({"DN (mm), diameter", "T, temperature", "ks, roughness"})
    void onlySuggestsWhatAHintOrASymbolWithoutItsUnitMeans(String header, String meant) {
        Transcript answer = batch("flow --shape circular --diameter 1 --roughness 1mm", "J," + header + "\n0.01,5\n");
        assertTrue(
                answer.remarks().contains("If “" + header + "” gives " + meant + ", add --read-as"), answer.remarks());
    }
}

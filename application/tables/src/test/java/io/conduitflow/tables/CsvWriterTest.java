package io.conduitflow.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.units.number.DecimalMark;
import io.conduitflow.units.number.TextBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvWriterTest {
    private final TextBuffer out = new TextBuffer();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Église | Église",
                "a,b | \"a,b\"",
                "5\" pipe | \"5\"\" pipe\"",
                "=1+1 | '=1+1",
                "` =1+1` | `' =1+1`",
                "@home | '@home",
                "-2+3 | '-2+3",
                "+33 1 23 | '+33 1 23",
                "=SUM(1,2) | \"'=SUM(1,2)\"",
                "-1.5 | -1.5",
                "+2e-3 | +2e-3",
                "-0.5% | -0.5%"
            })
    void keepsTextAsTextAndNumbersAsNumbers(String cell, String written) {
        new CsvWriter(out, CsvDialect.PLAIN).text(cell);
        assertEquals(written, out.toString());
    }

    @Test
    void repeatsNumbersAndWordsRightlyAfterTheBufferIsReused() {
        CsvWriter csv = new CsvWriter(out, CsvDialect.PLAIN);
        csv.number(0.25);
        csv.word("=a,b");
        out.truncate(0);
        csv.startRow();
        csv.word("=a,b");
        csv.number(0.25);
        csv.number(0.25);
        out.appendNumber(0.25, (byte) ',');
        assertEquals("\"'=a,b\",0.25,0.250,25", out.toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"; | ;-0,5;x", ", | ,\"-0,5\",x"})
    void writesDecimalCommas(char separator, String written) {
        CsvWriter csv = new CsvWriter(out, new CsvDialect(separator, DecimalMark.COMMA, true));
        csv.empty();
        csv.number(-0.5);
        csv.text("x");
        csv.endRow();
        assertEquals(written + "\r\n", out.toString());
    }
}

package io.conduitflow.units.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumeralTest {
    private final Numeral numeral = new Numeral();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "42 | 42 |",
                "+.5 | 0.5 | POINT",
                "−0,750 | -0.75 | COMMA",
                "1234,567 | 1234.567 | COMMA",
                "1,234.5 | 1234.5 | POINT",
                "1.234,567 | 1234.567 | COMMA",
                "1.234.567 | 1234567 | COMMA",
                "12 345 678 | 12345678 |",
                "2\u00A0450,5 | 2450.5 | COMMA",
                "2\u202F450,500 | 2450.5 | COMMA",
                "1'200.25 | 1200.25 | POINT",
                "1,301E-06 | 1.301e-6 | COMMA"
            })
    void readsNumbersThatHaveOneMeaning(String text, double value, @Nullable DecimalMark mark) {
        assertTrue(scansWhole(text));
        assertEquals(value, numeral.times(1, 0, 1));
        assertEquals(mark, numeral.mark());
        assertFalse(numeral.isAmbiguous());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,200", "1.200"})
    void offersBothReadingsOfALoneGroup(String text) {
        assertTrue(scansWhole(text) && numeral.isAmbiguous());
        assertEquals(1.2, numeral.times(1, 0, 1));
        numeral.readAsThousands();
        assertEquals(1200, numeral.times(1, 0, 1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-",
                ".",
                "e5",
                "1e",
                "1 2",
                "1 2345",
                "12,34,567",
                "1,234,56",
                "1.2.3",
                "01.02.2024",
                "0 500",
                "1234 567",
                "1,234.567,8",
                "0x10",
                "1d",
                "NaN",
                "--1"
            })
    void doesNotTakeMalformedNumbersWhole(String text) {
        assertFalse(scansWhole(text));
    }

    @Test
    void agreesWithTheJdkOnRandomDigitsAndOnTies() {
        SplittableRandom random = new SplittableRandom(2);
        for (int i = 0; i < 20_000; i++) {
            assertAsJdk((random.nextLong(Long.MAX_VALUE) >> random.nextInt(63)) + "e" + random.nextInt(-300, 300));
            double value = Math.exp(random.nextDouble(-30, 44));
            assertAsJdk(Double.toString(value));
            BigDecimal tie = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
            assertAsJdk(tie.toString());
            assertAsJdk(tie.round(new MathContext(18)).toString());
        }
    }

    @Test
    void roundsAProductWithARatioOnce() {
        SplittableRandom random = new SplittableRandom(3);
        for (int i = 0; i < 10_000; i++) {
            BigDecimal number = BigDecimal.valueOf(random.nextLong() >> random.nextInt(63), random.nextInt(-5, 25));
            long multiplier = 1 + (random.nextLong(1L << 46) >> random.nextInt(47));
            long divisor = random.nextLong(1, 100_000);
            BigDecimal expected = number.multiply(BigDecimal.valueOf(multiplier, 3))
                    .divide(BigDecimal.valueOf(divisor), new MathContext(120));
            assertTrue(scansWhole(number.toString()));
            assertEquals(Double.parseDouble(expected.toString()), numeral.times(multiplier, -3, divisor));
        }
    }

    private void assertAsJdk(String text) {
        assertTrue(scansWhole(text), text);
        assertEquals(Double.parseDouble(text), numeral.times(1, 0, 1), text);
    }

    private boolean scansWhole(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return numeral.scan(bytes, 0, bytes.length) && numeral.end() == bytes.length;
    }
}

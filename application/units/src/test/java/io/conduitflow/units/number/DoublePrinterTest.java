package io.conduitflow.units.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DoublePrinterTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "-0.0, 0",
        "1, 1",
        "-1200, -1200",
        "0.1, 0.1",
        "0.00075, 0.00075",
        "0.000075, 7.5e-5",
        "1.003e-6, 1.003e-6",
        "123456.789, 123456.789",
        "1e15, 1000000000000000",
        "1e16, 1e16",
        "2e23, 2e23",
        "1e23, 1e23",
        "4.9e-324, 5e-324",
        "1.7976931348623157e308, 1.7976931348623157e308"
    })
    void laysOutTheDigits(double value, String text) {
        assertEquals(text, DoublePrinter.toString(value));
    }

    @Test
    void writesADecimalCommaInPlace() {
        byte[] out = new byte[2 + DoublePrinter.ROOM];
        int end = DoublePrinter.print(-42.5, (byte) ',', out, 2);
        assertEquals("-42,5", new String(out, 2, end - 2, StandardCharsets.US_ASCII));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void refusesWhatIsNotFinite(double value) {
        assertThrows(IllegalArgumentException.class, () -> DoublePrinter.toString(value));
    }

    @Test
    void isShortestAndNearestAroundEveryPowerOfTwo() {
        for (int exponent = -1073; exponent <= 1023; exponent++) {
            double power = Math.scalb(1.0, exponent);
            assertShortestAndNearest(power);
            assertShortestAndNearest(Math.nextUp(power));
            assertShortestAndNearest(Math.nextDown(power));
        }
    }

    @Test
    void isShortestAndNearestOnRandomValues() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 10_000; i++) {
            assertShortestAndNearest(Double.longBitsToDouble(random.nextLong(1, 0x7FF0_0000_0000_0000L)));
            assertShortestAndNearest(Math.exp(random.nextDouble(-20, 40)));
            assertShortestAndNearest(Double.parseDouble(random.nextInt(1, 100_000) + "e" + random.nextInt(-30, 30)));
            assertShortestAndNearest(Math.scalb((double) random.nextLong(1, 1L << 53), random.nextInt(-8, 12)));
        }
    }

    private static void assertShortestAndNearest(double value) {
        String text = DoublePrinter.toString(value);
        assertEquals(value, Double.parseDouble(text), text);
        BigDecimal printed = new BigDecimal(text).stripTrailingZeros();
        BigDecimal exact = new BigDecimal(value);
        int digits = printed.precision();
        BigDecimal nearest = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
        assertTrue(nearest.compareTo(printed) == 0 || !readsBack(nearest, value), text);
        if (digits > 1) {
            assertFalse(readsBack(exact.round(new MathContext(digits - 1, RoundingMode.UP)), value), text);
            assertFalse(readsBack(exact.round(new MathContext(digits - 1, RoundingMode.DOWN)), value), text);
        }
    }

    private static boolean readsBack(BigDecimal decimal, double value) {
        return Double.parseDouble(decimal.toString()) == value;
    }
}

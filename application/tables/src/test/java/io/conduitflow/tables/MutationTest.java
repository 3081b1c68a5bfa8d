package io.conduitflow.tables;

import static io.conduitflow.tables.Samples.NO_OPTIONS;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Quantity;
import io.conduitflow.units.notation.ParsedQuantity;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Damages sound input at random. Each parser must give finite numbers or a refusal: no other exception, no hang. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest {
    private static final int SCALE = Integer.getInteger("mutations", 1);
    private static final byte[] TELLING = Samples.utf8("0123456789,.;:/\"'\n\r\t -+eE%()[]<>&_xHV\u00A0é‰\0");

    private final SplittableRandom random = new SplittableRandom(7);
    private int accepted;
    private int refused;

    @Test
    void quantities() {
        List<String> seeds = List.of(
                "1 200,5 L/s",
                "-1.5e-3mm",
                "1:200",
                "3H:2V",
                "45deg",
                "68 °F",
                "1,234.5psi",
                "9e307",
                "1 in 80",
                "3/4");
        for (int i = 0; i < 30_000 * SCALE; i++) {
            String text = new String(mutate(Samples.utf8(seeds.get(i % seeds.size()))), StandardCharsets.UTF_8);
            Quantity quantity = Quantity.values()[random.nextInt(Quantity.values().length)];
            attempt(() -> assertTrue(
                    Double.isFinite(ParsedQuantity.of("x", text, quantity).value()), text));
        }
        assertBothOutcomes();
    }

    @Test
    void csvFiles() {
        List<byte[]> seeds = List.of(
                Samples.file("pipes.csv"),
                Samples.file("pipes-excel-fr.csv"),
                "sep=\t\nQ\tk\tnote\nl/s\tmm\t\n1,5\t2\t\"a\nb\"\n".getBytes(StandardCharsets.UTF_16));
        for (int i = 0; i < 1500 * SCALE; i++) {
            attemptTable(mutate(seeds.get(i % seeds.size())));
        }
        assertBothOutcomes();
    }

    @Test
    void workbooks() throws IOException {
        byte[] workbook = Samples.file("pipes-formulas.xlsx");
        Map<String, String> sound = Workbooks.unzip(workbook);
        sound.keySet().removeIf(name -> name.startsWith("docProps") || name.startsWith("[") || name.contains("theme"));
        List<String> names = List.copyOf(sound.keySet());
        for (int i = 0; i < 250 * SCALE; i++) {
            attemptTable(mutate(workbook));
            Map<String, String> parts = new LinkedHashMap<>(sound);
            parts.computeIfPresent(
                    names.get(i % names.size()),
                    (name, xml) -> new String(mutate(Samples.utf8(xml)), StandardCharsets.UTF_8));
            attemptTable(Workbooks.zip(parts));
        }
        assertBothOutcomes();
    }

    private void attemptTable(byte[] file) {
        attempt(() -> {
            for (String row : Samples.read(file, NO_OPTIONS)) {
                assertFalse(row.contains("NaN") || row.contains("Infinity"), row);
            }
        });
    }

    private void attempt(Runnable parse) {
        try {
            parse.run();
            accepted++;
        } catch (InvalidInputException refusal) {
            refused++;
        }
    }

    private void assertBothOutcomes() {
        assertTrue(accepted > 20 && refused > 20, accepted + " accepted, " + refused + " refused");
    }

    private byte[] mutate(byte[] sound) {
        byte[] bytes = sound;
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            int at = random.nextInt(bytes.length + 1);
            int from = random.nextInt(bytes.length + 1);
            ByteArrayOutputStream edited = new ByteArrayOutputStream();
            edited.write(bytes, 0, at);
            switch (random.nextInt(5)) {
                case 0 -> edited.write(random.nextInt(256));
                case 1 -> edited.write(bytes, from, Math.min(random.nextInt(20), bytes.length - from));
                case 2 -> at = Math.min(bytes.length, at + (1 << random.nextInt(12)));
                default -> edited.write(TELLING[random.nextInt(TELLING.length)]);
            }
            int resume = Math.min(bytes.length, at + random.nextInt(2));
            edited.write(bytes, resume, bytes.length - resume);
            bytes = edited.toByteArray();
        }
        return bytes;
    }
}

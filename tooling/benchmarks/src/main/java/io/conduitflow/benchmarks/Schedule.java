package io.conduitflow.benchmarks;

import java.io.BufferedWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A question for {@code batch}, with a seeded table whose numbers have four figures, as people type them. */
enum Schedule {
    FULL_PIPES("size --shape circular", "flow,gradient,roughness", 2e-3, 10, 1e-4, 0.1, 1e-6, 2e-3),
    SEWERS(
            "size --shape circular --fill 0.75 --catalogue dn",
            "flow,gradient,roughness",
            2e-3,
            2,
            1e-3,
            0.05,
            1e-5,
            2e-3),
    CHANNELS(
            "size --shape trapezoidal-channel",
            "flow,gradient,roughness,depth,side-slope",
            3,
            50,
            1e-4,
            1e-3,
            5e-4,
            5e-3,
            0.4,
            0.9,
            0.5,
            2),
    CAPACITIES("capacity --shape circular", "diameter,gradient,roughness", 0.15, 3, 5e-4, 0.05, 1e-5, 2e-3);

    private final String question;
    private final String header;

    /** The least and the greatest value of each column in turn. */
    @SuppressWarnings("ImmutableEnumChecker")
    private final double[] bounds;

    Schedule(String question, String header, double... bounds) {
        this.question = question;
        this.header = header;
        this.bounds = bounds;
    }

    List<String> question() {
        return List.of(question.split(" ", -1));
    }

    /** Returns the table's file in a folder, where it is written once. */
    String table(Path folder, int rows) throws IOException {
        Path file = folder.resolve(name() + rows + ".csv");
        if (!Files.exists(file)) {
            Inputs inputs = new Inputs();
            try (BufferedWriter out = Files.newBufferedWriter(file)) {
                out.write(header + "\n");
                for (int row = 0; row < rows; row++) {
                    for (int i = 0; i < bounds.length; i += 2) {
                        out.write(typed(inputs.between(bounds[i], bounds[i + 1])));
                        out.write(i + 2 < bounds.length ? ',' : '\n');
                    }
                }
            }
        }
        return file.toString();
    }

    private static String typed(double value) {
        int decimals = 3 - (int) Math.floor(Math.log10(value));
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
                .toPlainString();
    }
}

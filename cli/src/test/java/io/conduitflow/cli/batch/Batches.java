package io.conduitflow.cli.batch;

import io.conduitflow.cli.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Runs batch on a table given as standard input. */
final class Batches {
    private Batches() {}

    static Run run(String commandAndOptions, String table) {
        return run(commandAndOptions, table.getBytes(StandardCharsets.UTF_8));
    }

    static Run run(String commandAndOptions, byte[] table) {
        return Run.with(Path.of(""), Map.of(), table, Run.words("batch " + commandAndOptions + " -"));
    }

    /** Returns one of the sample files that the tables module keeps and describes. */
    static byte[] sample(String name) {
        try {
            return Files.readAllBytes(Path.of("../application/tables/src/test/resources/io/conduitflow/tables", name));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

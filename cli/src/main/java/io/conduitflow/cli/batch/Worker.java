package io.conduitflow.cli.batch;

import io.conduitflow.questions.table.SolvedTable;
import io.conduitflow.tables.Row;
import java.io.IOException;

/** One thread's share of a batch: it takes a block of rows, solves them, and writes them when their turn comes. */
final class Worker implements Runnable {
    private final Relay relay;
    private final Row row;
    private final SolvedTable.LineWriter lines;
    private final Tally tally = new Tally();

    Worker(Relay relay, Row cursor, SolvedTable.LineWriter lines) {
        this.relay = relay;
        this.row = cursor;
        this.lines = lines;
    }

    @Override
    public void run() {
        try {
            for (long block = relay.take(row); block != Relay.NONE; block = relay.take(row)) {
                solveBlock(block);
            }
        } catch (IOException | RuntimeException | Error failure) {
            relay.abandon(failure);
        }
    }

    Tally tally() {
        return tally;
    }

    private void solveBlock(long block) throws IOException {
        SolvedTable.Drain early = text -> relay.write(block, text);
        int rows = 0;
        while (row.advance()) {
            tally.count(row.line(), lines.solve(row, early));
            rows++;
        }
        relay.finish(block, lines.text(), rows);
    }
}

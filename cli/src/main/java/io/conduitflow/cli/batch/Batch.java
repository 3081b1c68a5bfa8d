package io.conduitflow.cli.batch;

import io.conduitflow.cli.command.Invocation;
import io.conduitflow.cli.command.Terminal;
import io.conduitflow.cli.io.OutputFile;
import io.conduitflow.questions.plan.TablePlan;
import io.conduitflow.questions.table.SolvedTable;
import io.conduitflow.questions.table.TableFormat;
import io.conduitflow.tables.FileFailures;
import io.conduitflow.tables.Table;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** One question asked of every row of an open table, on every core. */
final class Batch {
    /** What a thread may need for rows of the greatest length. */
    private static final long HEAP_PER_THREAD = 12_000_000;

    private final Invocation invocation;
    private final TablePlan plan;
    private final Table table;

    Batch(Invocation invocation, TablePlan plan) {
        this.invocation = invocation;
        this.plan = plan;
        this.table = plan.table();
    }

    /** A byte-order mark trips simple tools in a pipe, so there it is written only where accents are expected. */
    Tally toStandardOutput() throws IOException {
        Terminal terminal = invocation.terminal();
        boolean onScreen = Screens.showsOutput(terminal);
        boolean accents =
                !table.isPlainAscii() || !invocation.style().language().equals("en");
        return run(terminal.out(), accents && !onScreen, !onScreen);
    }

    Tally toFile(Path path) {
        try (OutputFile file = OutputFile.open(path)) {
            Tally tally = run(file.stream(), true, true);
            file.commit();
            return tally;
        } catch (IOException failure) {
            throw FileFailures.writing(path.toString(), failure);
        }
    }

    private Tally run(OutputStream out, boolean marked, boolean screenIsFree) throws IOException {
        SolvedTable solved =
                new SolvedTable(plan, invocation.request().signature(), format(marked), invocation.style());
        Terminal terminal = invocation.terminal();
        Consumer<String> screen = screenIsFree && Screens.showsErrors(terminal) ? terminal::printError : line -> {};
        List<Worker> workers = new ArrayList<>();
        try (Progress progress = new Progress(screen, invocation.style(), System::nanoTime)) {
            solved.write(out, body -> {
                Relay relay = new Relay(table, body, progress);
                for (int i = threads(); i > 0; i--) {
                    workers.add(new Worker(relay, table.cursor(), solved.lineWriter()));
                }
                runAll(workers, relay);
                relay.rethrow();
            });
        }
        out.flush();
        return Tally.sum(workers.stream().map(Worker::tally).toList());
    }

    private TableFormat format(boolean marked) {
        if (invocation.writesWorkbook()) {
            return TableFormat.WORKBOOK;
        }
        if (invocation.format("csv").equals("jsonl")) {
            return TableFormat.JSON_LINES;
        }
        return marked ? TableFormat.MARKED_CSV : TableFormat.CSV;
    }

    private static int threads() {
        Runtime runtime = Runtime.getRuntime();
        return (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_PER_THREAD));
    }

    private static void runAll(List<Worker> workers, Relay relay) {
        List<Thread> threads = new ArrayList<>();
        for (Worker worker : workers.subList(1, workers.size())) {
            Thread thread = new Thread(worker, "conduit-batch");
            thread.setDaemon(true);
            thread.start();
            threads.add(thread);
        }
        workers.get(0).run();
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            relay.abandon(new InterruptedIOException());
        }
    }
}

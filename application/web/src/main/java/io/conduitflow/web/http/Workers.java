package io.conduitflow.web.http;

import io.conduitflow.core.Text;
import io.conduitflow.core.shared.StoppableThread;
import io.conduitflow.questions.option.Options;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs calculations, a few at a time and each for a limited time. */
final class Workers {
    private static final long HEAP_PER_WORKER = 24_000_000;
    private static final int MOST_AT_ONCE = 8;
    private static final int MOST_STUCK = 32;
    private static final long MILLIS_TO_STOP = 1000;

    private final Duration patience;
    private final Semaphore places;

    /** Java cannot end a thread that a plugin never gives back. Each is kept here, with what its call was about. */
    private final Map<Thread, List<String>> stuck = new ConcurrentHashMap<>();

    private Workers(int count, Duration patience) {
        this.places = new Semaphore(count, true);
        this.patience = patience;
    }

    static Workers forQuestions(Duration patience) {
        long fitting = Runtime.getRuntime().maxMemory() / HEAP_PER_WORKER;
        return new Workers((int) Math.max(2, Math.min(MOST_AT_ONCE, fitting)), patience);
    }

    /** Tables take longer and fill more memory, so they go one at a time and never hold up a question. */
    static Workers forTables(Duration patience) {
        return new Workers(1, patience.multipliedBy(3));
    }

    Content run(Route route, Call call) throws InterruptedException {
        if (!places.tryAcquire(2 * patience.toNanos(), TimeUnit.NANOSECONDS)) {
            throw Refusal.busy();
        }
        try {
            requireNoneStuck(call);
            FutureTask<Content> task = new FutureTask<>(() -> route.handler().apply(call));
            return await(task, call);
        } finally {
            places.release();
        }
    }

    private Content await(FutureTask<Content> task, Call call) throws InterruptedException {
        StoppableThread thread = new StoppableThread(task);
        thread.start();
        try {
            return task.get(patience.toNanos(), TimeUnit.NANOSECONDS);
        } catch (ExecutionException failed) {
            return Content.failed(Objects.requireNonNull(failed.getCause()), call.style());
        } catch (TimeoutException late) {
            thread.askToStop();
            thread.join(MILLIS_TO_STOP);
            stuck.put(thread, subject(call));
            throw Refusal.tooMuchWork(
                    Text.of("the calculation was stopped after {0} s", "le calcul a été arrêté après {0} s")
                            .with(patience.toSeconds()));
        } catch (InterruptedException closing) {
            thread.askToStop();
            throw closing;
        }
    }

    /** A form asks again at each keystroke, and would lose one more thread to the same plugin each time. */
    private void requireNoneStuck(Call call) {
        stuck.keySet().removeIf(thread -> !thread.isAlive());
        if (stuck.size() >= MOST_STUCK || (!stuck.isEmpty() && stuck.containsValue(subject(call)))) {
            throw new Refusal(
                    503,
                    ServerCodes.BUSY,
                    Text.of(
                            "an earlier calculation like this one has not ended, and a plugin may be at fault; if that lasts, restart conduit serve",
                            "un calcul précédent du même type ne s’est pas terminé, peut-être à cause d’une extension ; si cela dure, relancez conduit serve"));
        }
    }

    /** Returns what decides which plugins a call runs: its keys, and the ids that it names. */
    private static List<String> subject(Call call) {
        List<String> choosing = List.of(Options.SHAPE.name(), Options.LAW.name(), Options.METHOD.name());
        return call.texts().entrySet().stream()
                .map(text -> choosing.contains(text.getKey()) ? text.toString() : text.getKey())
                .sorted()
                .toList();
    }
}

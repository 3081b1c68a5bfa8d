package io.conduitflow.web.http;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The threads that talk to clients. One whose client stalls is interrupted, which closes that connection. */
public final class Clients implements Executor, AutoCloseable {
    private static final int THREADS = 64;
    private static final int MOST_QUEUED = 1024;
    private static final long ROUND_MILLIS = 100;

    /** A client gets no longer than this while others queue for a thread. */
    private static final Duration WHEN_CROWDED = Duration.ofSeconds(1);

    private final ThreadPoolExecutor threads = new ThreadPoolExecutor(
            THREADS, THREADS, 1, TimeUnit.MINUTES, new ArrayBlockingQueue<>(MOST_QUEUED), Clients::daemon);
    private final ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor(Clients::daemon);
    private final Map<Thread, Long> waitingSince = new HashMap<>();
    private final Duration patience;

    @SuppressWarnings("FutureReturnValueIgnored") // Closing ends the watch.
    public Clients(Duration patience) {
        this.patience = patience;
        threads.allowCoreThreadTimeOut(true);
        watch.scheduleWithFixedDelay(this::dropStalled, ROUND_MILLIS, ROUND_MILLIS, TimeUnit.MILLISECONDS);
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "conduit-client");
        thread.setDaemon(true);
        return thread;
    }

    @Override
    public void execute(Runnable exchange) {
        threads.execute(() -> {
            startClock();
            try {
                exchange.run();
            } finally {
                stopClock();
            }
        });
    }

    /** Says that this thread now waits for its client. */
    synchronized void startClock() {
        waitingSince.put(Thread.currentThread(), System.nanoTime());
    }

    synchronized void stopClock() {
        waitingSince.remove(Thread.currentThread());
    }

    private synchronized void dropStalled() {
        long allowed = (threads.getQueue().isEmpty() ? patience : WHEN_CROWDED).toNanos();
        long now = System.nanoTime();
        try {
            waitingSince.forEach((thread, since) -> {
                if (now - since > allowed) {
                    thread.interrupt();
                }
            });
        } catch (OutOfMemoryError passing) {
            // A round that threw would be the last.
        }
    }

    @Override
    public void close() {
        watch.shutdownNow();
        threads.shutdownNow();
    }
}

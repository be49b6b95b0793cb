package org.v2vfade.cli.study;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Runs units on this machine's cores, and hands the results on in the order of the units. */
public final class LocalEngine {
    /** How far the threads may run ahead of the oldest unfinished unit. It bounds the memory. */
    private static final int WINDOW_PER_THREAD = 64;

    private final int threads;

    public LocalEngine(int threads) {
        this.threads = threads;
    }

    /** Runs the work on worker threads and the sink on this one. The first failure stops everything. */
    public <T> void run(Iterator<Unit> units, Function<Unit, T> work, BiConsumer<Unit, T> sink) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "replication");
            thread.setDaemon(true);
            return thread;
        });
        Deque<Map.Entry<Unit, Future<T>>> running = new ArrayDeque<>();
        try {
            while (units.hasNext() || !running.isEmpty()) {
                while (units.hasNext() && running.size() < WINDOW_PER_THREAD * threads) {
                    Unit unit = units.next();
                    running.add(Map.entry(unit, pool.submit(() -> work.apply(unit))));
                }
                Map.Entry<Unit, Future<T>> oldest = running.remove();
                sink.accept(oldest.getKey(), oldest.getValue().get());
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            stop(pool);
        }
    }

    /** Waits for the workers, so that none writes a file after the run has been cleared away. */
    private static void stop(ExecutorService pool) {
        pool.shutdownNow();
        try {
            pool.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

package org.v2vfade.study.run;

import java.util.Iterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs units on this machine's cores. Each thread takes the next unit when it is free. */
public record LocalEngine(Worker worker, int threads) implements Engine {
    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The completion service hands each future back.
    public void run(Iterator<Unit> units, Progress progress, Consumer<UnitLog.Entry> sink) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "replication");
            thread.setDaemon(true);
            return thread;
        });
        CompletionService<Boolean> ended = new ExecutorCompletionService<>(pool);
        AtomicBoolean stopped = new AtomicBoolean();
        Progress stoppable = new Progress() {
            @Override
            public void advance(double done) {
                if (stopped.get()) {
                    throw new CancellationException("stopped");
                }
                progress.advance(done);
            }
        };
        try {
            for (int i = 0; i < threads; i++) {
                ended.submit(() -> {
                    for (Unit unit = take(units); unit != null; unit = take(units)) {
                        sink.accept(worker.run(unit, stoppable));
                    }
                    return true;
                });
            }
            for (int i = 0; i < threads; i++) {
                ended.take().get();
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
            stopped.set(true);
            stop(pool);
        }
    }

    private synchronized @Nullable Unit take(Iterator<Unit> units) {
        return !Thread.currentThread().isInterrupted() && units.hasNext() ? units.next() : null;
    }

    /**
     * Waits for the threads, so that none calls a provider or writes a file later. Only a further interrupt ends the
     * wait.
     */
    private static void stop(ExecutorService pool) {
        boolean interrupted = Thread.interrupted();
        pool.shutdownNow();
        try {
            pool.awaitTermination(Long.MAX_VALUE, TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

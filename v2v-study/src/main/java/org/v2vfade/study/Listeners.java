package org.v2vfade.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.study.files.Staging;
import org.v2vfade.study.results.Findings;
import org.v2vfade.study.results.Reporter;
import org.v2vfade.study.results.ResultsFolder;
import org.v2vfade.study.run.Progress;
import org.v2vfade.study.run.Unit;

/** Passes one run's news to its listeners, one call at a time, and asks whether to go on. */
final class Listeners implements Progress {
    private final List<StudyListener> listeners;
    private final BooleanSupplier cancelled;
    private final long startNanos = System.nanoTime();
    private double done;
    private long planned;

    Listeners(List<StudyListener> listeners, BooleanSupplier cancelled) {
        this.listeners = listeners;
        this.cancelled = cancelled;
    }

    @Override
    public synchronized void plan(long units) {
        planned += units;
        advance(0);
    }

    @Override
    public synchronized void advance(double units) {
        done += units;
        // Sums of fractions miss a whole number by a rounding error.
        double shown = done > planned - 1e-6 ? (double) planned : done;
        if (planned > 0) {
            tell(listener -> listener.progress(shown, planned));
        }
        if (cancelled.getAsBoolean()) {
            throw new CancellationException("the study was cancelled");
        }
    }

    @Override
    public void stored(Unit unit) {
        tell(listener -> listener.replicationDone(unit.point(), unit.replication()));
    }

    void warn(String text) {
        tell(listener -> listener.warning(text));
    }

    void note(String text) {
        tell(listener -> listener.note(text));
    }

    StudyResult announce(Findings findings, @Nullable Path folder) {
        StudyResult result = new StudyResult(findings, wallSeconds(), folder);
        tell(listener -> listener.result(result));
        findings.warnings().forEach(this::warn);
        return result;
    }

    /** Announces the result, and then writes it with whatever is staged already. */
    StudyResult publish(Findings findings, Staging staging, Path folder) throws IOException {
        StudyResult result = announce(findings, folder);
        ResultsFolder.stageTables(findings, staging);
        Reporter.find().ifPresent(reporter -> ResultsFolder.tryToStageReport(findings, reporter, staging, this::warn));
        ResultsFolder.publish(findings.plan(), staging, wallSeconds(), false);
        wrote(staging, folder);
        return result;
    }

    void wrote(Staging staging, Path folder) {
        Stream<String> names = staging.names().stream()
                .map(name -> name.startsWith(Reporter.FIGURE_PREFIX) ? Reporter.FIGURE_PREFIX + "*" : name);
        note(names.distinct().collect(Collectors.joining(", ", "Wrote ", " to " + folder)));
    }

    private double wallSeconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    private synchronized void tell(Consumer<StudyListener> news) {
        listeners.forEach(news);
    }
}

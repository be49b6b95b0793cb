package org.v2vfade.cli.command;

import java.io.PrintWriter;
import java.util.concurrent.atomic.DoubleAdder;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.v2vfade.cli.study.Progress;

/** A progress bar on standard error, counted in thousandths of a unit. */
final class TerminalProgress implements Progress {
    private static final int STEPS_PER_UNIT = 1000;
    private static final int WIDTH = 78;

    private final DoubleAdder done = new DoubleAdder();
    private final PrintWriter err;
    private final ProgressBar bar;
    private long planned;

    private TerminalProgress(PrintWriter err) {
        this.err = err;
        bar = new ProgressBarBuilder()
                .setTaskName("Replications")
                .setStyle(ProgressBarStyle.ASCII)
                .setUnit("", STEPS_PER_UNIT)
                .setUpdateIntervalMillis(200)
                .setConsumer(new DelegatingProgressBarConsumer(
                        line -> err.append('\r').append(line).flush(), WIDTH))
                .build();
    }

    /** Java cannot tell whether standard error is a terminal, so the launcher says. */
    static Progress ifTerminal(PrintWriter err) {
        return Boolean.getBoolean("v2vfade.terminal") ? new TerminalProgress(err) : new Progress() {};
    }

    @Override
    public synchronized void plan(long units) {
        planned += units;
        bar.maxHint(planned * STEPS_PER_UNIT);
    }

    @Override
    public void advance(double units) {
        done.add(units);
        bar.stepTo(Math.round(done.sum() * STEPS_PER_UNIT));
    }

    @Override
    public void close() {
        bar.close();
        err.append('\r').append(" ".repeat(WIDTH)).append('\r').flush();
    }
}

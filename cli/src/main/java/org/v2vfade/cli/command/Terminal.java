package org.v2vfade.cli.command;

import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.v2vfade.study.StudyListener;
import org.v2vfade.study.StudyResult;
import org.v2vfade.study.files.TextTable;
import picocli.CommandLine.Model.CommandSpec;

/** Shows what a study is doing: results on standard output, and all else on standard error. */
final class Terminal implements StudyListener, AutoCloseable {
    private static final int STEPS_PER_REPLICATION = 1000;
    private static final int WIDTH = 78;

    private final PrintWriter out;
    private final PrintWriter err;
    private @Nullable ProgressBar bar;

    Terminal(CommandSpec spec) {
        out = spec.commandLine().getOut();
        err = spec.commandLine().getErr();
    }

    /** Java cannot tell whether standard error is a terminal, so the launcher says. */
    @Override
    public void progress(double done, long planned) {
        if (bar == null && Boolean.getBoolean("v2vfade.terminal")) {
            bar = new ProgressBarBuilder()
                    .setTaskName("Replications")
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUnit("", STEPS_PER_REPLICATION)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new DelegatingProgressBarConsumer(
                            line -> err.append('\r').append(line).flush(), WIDTH))
                    .build();
        }
        if (bar != null) {
            bar.maxHint(planned * STEPS_PER_REPLICATION).stepTo(Math.round(done * STEPS_PER_REPLICATION));
        }
    }

    @Override
    public void replicationDone(int point, int replication) {
        LoggerFactory.getLogger(Terminal.class).debug("sweep point {}, replication {} is saved", point, replication);
    }

    @Override
    public void warning(String text) {
        note("warning: " + text);
    }

    @Override
    public void note(String text) {
        close();
        err.println(TextTable.printable(text));
    }

    @Override
    public void result(StudyResult result) {
        close();
        out.print(result);
        out.flush();
    }

    PrintWriter out() {
        return out;
    }

    /** Takes the progress bar away. */
    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            bar = null;
            err.append('\r').append(" ".repeat(WIDTH)).append('\r').flush();
        }
    }
}

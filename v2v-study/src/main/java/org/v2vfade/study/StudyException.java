package org.v2vfade.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.input.Origin;
import org.v2vfade.study.run.Failure;

/** A study could not be read, run or written. The message is for users, with a line for each mistake. */
public final class StudyException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final @Nullable String file;
    private final long line;
    private final boolean badInput;

    private StudyException(Failure failure, @Nullable Throwable cause) {
        super(failure.message(), cause);
        Origin origin = failure.origin();
        this.file = origin.file() == null ? null : origin.file().toString();
        this.line = origin.line();
        this.badInput = failure.badInput();
    }

    /** {@return the scenario, trace or other file of the first mistake; empty if that is not in a file} */
    public Optional<Path> file() {
        return Optional.ofNullable(file).map(Path::of);
    }

    /** {@return the line of the first mistake, from 1, in its file or in the scenario's text; 0 if it has none} */
    public long line() {
        return line;
    }

    /** {@return true for a mistake in what was given; false if a provider, a cluster or the disk failed} */
    public boolean isBadInput() {
        return badInput;
    }

    /** Does work that may fail in any of the ways that a study can. */
    static <T> T around(IOSupplier<T> work) {
        try {
            return work.get();
        } catch (IOException | RuntimeException e) {
            // An interrupt closes whatever file is being written.
            if ((e instanceof IOException || e instanceof UncheckedIOException)
                    && Thread.currentThread().isInterrupted()) {
                throw new CancellationException("interrupted");
            }
            throw new StudyException(
                    Failure.of(e).orElseThrow(() -> (RuntimeException) e),
                    e instanceof UncheckedIOException ? e.getCause() : e);
        }
    }
}

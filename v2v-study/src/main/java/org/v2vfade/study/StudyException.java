package org.v2vfade.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.v2vfade.api.ProviderException;
import org.v2vfade.sim.channel.ModelFailure;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Origin;
import org.v2vfade.study.run.ClusterFailure;

/**
 * A study could not be read, run or written. The message is for users, with a line for each mistake.
 *
 * @since 0.1.0 (db3fbc8)
 */
public final class StudyException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final @Nullable String file;
    private final long line;
    private final boolean badInput;

    private StudyException(@Nullable String message, Origin origin, boolean badInput, Throwable cause) {
        super(message, cause);
        this.file = origin.file() == null ? null : origin.file().toString();
        this.line = origin.line();
        this.badInput = badInput;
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

    /** Work that may fail in any of the ways that a study can. */
    interface Work<T> {
        T get() throws IOException;
    }

    static <T> T around(Work<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw new StudyException(e.getMessage(), e.origin(), true, e);
        } catch (ProviderException e) {
            throw new StudyException(e.getMessage(), Origin.NONE, true, e);
        } catch (ModelFailure | ClusterFailure e) {
            throw new StudyException(e.getMessage(), Origin.NONE, false, e);
        } catch (IOException e) {
            throw unwritable(e);
        } catch (UncheckedIOException e) {
            throw unwritable(Objects.requireNonNull(e.getCause()));
        }
    }

    private static RuntimeException unwritable(IOException cause) {
        // An interrupt closes whatever file is being written.
        return Thread.currentThread().isInterrupted()
                ? new CancellationException("interrupted")
                : new StudyException("cannot write the results: " + cause.getMessage(), Origin.NONE, false, cause);
    }
}

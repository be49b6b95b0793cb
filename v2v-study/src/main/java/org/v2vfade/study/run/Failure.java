package org.v2vfade.study.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.v2vfade.api.ProviderException;
import org.v2vfade.sim.channel.ModelFailure;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Origin;
import org.v2vfade.study.files.TextTable;

/**
 * Why some work failed, in words for its user.
 *
 * @param message a line for each mistake
 * @param badInput true for a mistake in what was given; false if a provider, a cluster or the disk failed
 */
public record Failure(String message, Origin origin, boolean badInput) {
    private static final int MAX_LINE = 4000;

    /** Empty for a fault of the tool itself. */
    public static Optional<Failure> of(Exception thrown) {
        String message = String.valueOf(thrown.getMessage());
        if (thrown instanceof BadInputException mistake) {
            return Optional.of(new Failure(message, mistake.origin(), true));
        }
        if (thrown instanceof ProviderException) {
            return Optional.of(new Failure(message, Origin.NONE, true));
        }
        if (thrown instanceof ModelFailure || thrown instanceof ClusterFailure) {
            return Optional.of(new Failure(message, Origin.NONE, false));
        }
        if (thrown instanceof UncheckedIOException wrapper) {
            return of(Objects.requireNonNull(wrapper.getCause()));
        }
        return thrown instanceof IOException
                ? Optional.of(new Failure("cannot write the results: " + message, Origin.NONE, false))
                : Optional.empty();
    }

    /** A message's lines, made short and safe enough for a terminal. */
    public static Stream<String> lines(String message) {
        return message.lines().map(line -> TextTable.printable(BadInputException.shorten(line, MAX_LINE, "...")));
    }
}

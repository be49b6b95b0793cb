package org.v2vfade.sim.channel;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A provider threw, or answered with a gain that is not finite. The message names it and the query. */
public final class ModelFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private ModelFailure(String provider, String what, @Nullable Throwable cause) {
        super("channel model '" + provider + "' " + what, cause);
    }

    /** A full heap is nobody's fault, so that is thrown on. */
    static ModelFailure of(String provider, String what, @Nullable Throwable cause) {
        if (cause instanceof OutOfMemoryError full) {
            throw full;
        }
        return new ModelFailure(provider, what, cause);
    }

    /** Runs a provider's code. The question reads on from "when asked". */
    public static <T> T asking(String provider, String question, Supplier<T> answer) {
        try {
            return Objects.requireNonNull(answer.get(), "it returned null");
        } catch (Throwable e) {
            throw of(provider, "threw " + e + " when asked " + question, e);
        }
    }
}

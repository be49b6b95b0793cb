package org.v2vfade.sim.channel;

import org.jspecify.annotations.Nullable;

/** A provider threw, or answered with a gain that is not finite. The message names it and the query. */
public final class ModelFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    ModelFailure(String provider, String what, @Nullable Throwable cause) {
        super("channel model '" + provider + "' " + what, cause);
    }
}

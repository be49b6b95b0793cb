package org.v2vfade.study.run;

import org.jspecify.annotations.Nullable;

/** A cluster could not be reached, or could not do its work. The message is for users. */
public final class ClusterFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ClusterFailure(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}

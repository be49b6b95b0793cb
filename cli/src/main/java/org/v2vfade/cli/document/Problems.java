package org.v2vfade.cli.document;

import java.util.LinkedHashSet;
import java.util.Set;
import org.v2vfade.sim.input.BadInputException;

/** The mistakes found so far, so that a user sees them all at once. */
public final class Problems {
    private static final int MAX_SHOWN = 50;

    private final Set<String> messages = new LinkedHashSet<>();

    public void add(String origin, String cause) {
        add(origin + ": " + cause);
    }

    public void add(String message) {
        if (messages.size() < MAX_SHOWN) {
            messages.add(message);
        }
    }

    /** Ends the reading if anything was wrong. */
    public void check() {
        if (!messages.isEmpty()) {
            throw new BadInputException(
                    String.join("\n", messages) + (messages.size() == MAX_SHOWN ? "\n(there may be more)" : ""));
        }
    }
}

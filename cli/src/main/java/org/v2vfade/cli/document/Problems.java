package org.v2vfade.cli.document;

import java.util.LinkedHashSet;
import java.util.Set;
import org.v2vfade.sim.input.BadInputException;

/** The mistakes found so far, so that a user sees them all at once. A screenful of them ends the reading. */
public final class Problems {
    private static final int MAX_SHOWN = 50;
    private static final int MAX_LENGTH = 2000;
    private static final int MAX_TOTAL_LENGTH = 12_000;

    private final Set<String> messages = new LinkedHashSet<>();
    private int length;

    public void add(String origin, String cause) {
        add(BadInputException.shorten(origin, MAX_LENGTH / 4, "...") + ": " + cause);
    }

    public void add(String message) {
        String brief = BadInputException.shorten(message, MAX_LENGTH, "...");
        length += messages.add(brief) ? brief.length() : 0;
        if (messages.size() >= MAX_SHOWN || length > MAX_TOTAL_LENGTH) {
            throw new BadInputException(String.join("\n", messages) + "\n(there may be more)");
        }
    }

    /** Ends the reading if anything was wrong. */
    public void check() {
        if (!messages.isEmpty()) {
            throw new BadInputException(String.join("\n", messages));
        }
    }
}

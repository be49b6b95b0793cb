package org.v2vfade.scenario.document;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Origin;

/** The mistakes found so far, so that a user sees them all at once. A screenful of them ends the reading. */
public final class Problems {
    /** The values whose problems are here already, each with its plain form and what it was read as. */
    final IdentityHashMap<Node, List<Object>> read = new IdentityHashMap<>();

    private static final int MAX_SHOWN = 50;
    private static final int MAX_LENGTH = 2000;
    private static final int MAX_TOTAL_LENGTH = 12_000;

    private final Set<String> messages = new LinkedHashSet<>();
    private Origin first = Origin.NONE;
    private int length;

    public void add(Origin origin, String cause) {
        keep(origin, BadInputException.shorten(origin.text(), MAX_LENGTH / 4, "...") + ": " + cause);
    }

    public void add(BadInputException refusal) {
        keep(refusal.origin(), String.valueOf(refusal.getMessage()));
    }

    public void add(String message) {
        keep(Origin.NONE, message);
    }

    private void keep(Origin origin, String message) {
        first = messages.isEmpty() ? origin : first;
        String brief = BadInputException.shorten(message, MAX_LENGTH, "...");
        length += messages.add(brief) ? brief.length() : 0;
        if (messages.size() >= MAX_SHOWN || length > MAX_TOTAL_LENGTH) {
            throw new BadInputException(String.join("\n", messages) + "\n(there may be more)", first);
        }
    }

    /** Ends the reading if anything was wrong. */
    public void check() {
        if (!messages.isEmpty()) {
            throw new BadInputException(String.join("\n", messages), first);
        }
    }
}

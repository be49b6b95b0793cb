package org.v2vfade.scenario;

import org.v2vfade.sim.input.Origin;

/** A {@code KEY=VALUE} from outside the file, and what messages call it. */
public record Assignment(String text, Origin origin) {
    public static Assignment ofOption(String text) {
        return new Assignment(text, Origin.outsideFiles("--set " + text));
    }
}

package org.v2vfade.sim.trace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.InputFiles;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.LegSource;
import org.v2vfade.sim.mobility.Mobility;

/**
 * A trace file that has been read to its end once, so that a fault shows before any run starts. A small one is kept in
 * memory; a large one is streamed again for each replication.
 */
public final class Trace implements Mobility {
    /** About 12 MB. */
    private static final int MAX_KEPT_LEGS = 60_000;

    private final Path file;
    private final int vehicles;
    private final long startNanos;
    private final long endNanos;
    private final @Nullable List<Leg> kept;

    public Trace(Path file) {
        this.file = file;
        List<Leg> legs = new ArrayList<>();
        try (TimestepLegs source = stream()) {
            for (Leg leg = source.next(); leg != null; leg = source.next()) {
                if (legs.size() <= MAX_KEPT_LEGS) {
                    legs.add(leg);
                }
            }
            vehicles = source.vehicles();
            startNanos = source.firstNanos();
            endNanos = source.lastNanos();
        }
        if (legs.isEmpty()) {
            throw new BadInputException(file + ": no vehicle appears in two timesteps in a row");
        }
        kept = legs.size() <= MAX_KEPT_LEGS ? legs : null;
    }

    private TimestepLegs stream() {
        try {
            return new TimestepLegs(file, new FcdReader(file, InputFiles.open(file)));
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    @Override
    public int vehicles() {
        return vehicles;
    }

    @Override
    public long startNanos() {
        return startNanos;
    }

    @Override
    public long endNanos() {
        return endNanos;
    }

    @Override
    public LegSource open(long seed) {
        return kept == null ? stream() : LegSource.of(kept);
    }
}

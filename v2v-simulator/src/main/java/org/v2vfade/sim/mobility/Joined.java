package org.v2vfade.sim.mobility;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * A trace or a generated road with listed vehicles beside it, or one of these from a later instant on, as after a
 * warm-up. Each vehicle keeps the distance that it has travelled by then.
 *
 * @param parts the first sets the run's end
 */
public record Joined(List<Mobility> parts, long startNanos) implements Mobility {
    private Mobility first() {
        return parts.get(0);
    }

    @Override
    public int vehicles() {
        return parts.stream().mapToInt(Mobility::vehicles).sum();
    }

    @Override
    public String format() {
        return first().format();
    }

    @Override
    public double slowestSpeed(long untilNanos) {
        return least(part -> part.slowestSpeed(untilNanos));
    }

    @Override
    public double slowestLinkSpeed(long untilNanos) {
        return least(part -> part.slowestLinkSpeed(untilNanos));
    }

    private double least(ToDoubleFunction<Mobility> speed) {
        return parts.stream().mapToDouble(speed).min().orElseThrow();
    }

    @Override
    public long endNanos() {
        return first().endNanos();
    }

    @Override
    public long usualEndNanos() {
        return first().usualEndNanos() > startNanos ? first().usualEndNanos() : Leg.FOREVER;
    }

    @Override
    public LegSource open(long seed) {
        List<LegSource> sources = parts.stream().map(part -> part.open(seed)).toList();
        LegSource all = sources.size() == 1 ? sources.get(0) : LegSource.merge(sources);
        LegSource late = () -> {
            Leg leg = all.next();
            while (leg != null && leg.endNanos() <= startNanos) {
                leg = all.next();
            }
            return leg == null || leg.startNanos() >= startNanos ? leg : leg.between(startNanos, leg.endNanos());
        };
        return late.closing(sources.get(0));
    }

    @Override
    public double rmsSpeed(long untilNanos) {
        return first().rmsSpeed(untilNanos);
    }

    @Override
    public boolean generated() {
        return first().generated();
    }

    @Override
    public double ringMetres() {
        return first().ringMetres();
    }

    @Override
    public Set<String> types() {
        return parts.stream().flatMap(part -> part.types().stream()).collect(Collectors.toCollection(TreeSet::new));
    }

    @Override
    public boolean has(VehicleId vehicle) {
        return parts.stream().anyMatch(part -> part.has(vehicle));
    }

    @Override
    public List<Position> listedAt(long nanos) {
        return parts.stream().flatMap(part -> part.listedAt(nanos).stream()).toList();
    }
}

package org.v2vfade.sim.metrics;

import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.sim.scenario.Topology;

/** Attempts and their fates, by the link's state and in bins of the distance. The last bin ends at the range. */
public final class DistanceCounts {
    /** The stored format has room for so many. */
    public static final int MAX_BINS = 5000;

    /** After the fates come the losses of formats 1 to 3, which have no cause, and then the aware attempts. */
    static final int UNEXPLAINED = Fate.values().length;

    private static final int AWARE = UNEXPLAINED + 1;
    private static final int COLUMNS = AWARE + 1;

    /** After the states come the attempts of formats 1 to 4, which have none. */
    private static final int STATELESS = Obstacle.values().length;

    private static final int STATES = STATELESS + 1;

    /** By bin, then by state, and then by column. This order is stored. */
    final long[] counts;

    /** False in a result of an earlier release, which knew neither the states nor awareness. */
    boolean hasStates = true;

    DistanceCounts(int bins) {
        counts = new long[bins * STATES * COLUMNS];
    }

    /** The number of bins that a scenario reports. */
    public static int bins(Scenario scenario) {
        return (int) Math.ceil(
                scenario.topology().rangeMetres() / scenario.topology().binMetres() - 1e-9);
    }

    int bins() {
        return counts.length / (STATES * COLUMNS);
    }

    void add(double metres, double binMetres, Obstacle state, Fate fate, boolean aware) {
        int bin = Math.min(bins() - 1, (int) ((metres + Topology.ROUNDING_METRES) / binMetres));
        int row = row(bin, state.index());
        counts[row + fate.index()]++;
        counts[row + AWARE] += aware ? 1 : 0;
    }

    private static int row(int bin, int state) {
        return (bin * STATES + state) * COLUMNS;
    }

    /** The place of a count of an earlier release. */
    static int stateless(int bin, int column) {
        return row(bin, STATELESS) + column;
    }

    public boolean hasStates() {
        return hasStates;
    }

    /** Some bins in one state, or in all. */
    public Sum sum(int fromBin, int toBin, @Nullable Obstacle only) {
        Sum sum = new Sum();
        for (int bin = fromBin; bin < toBin; bin++) {
            for (int state = 0; state < STATES; state++) {
                if (only == null || only.index() == state) {
                    sum.add(counts, row(bin, state));
                }
            }
        }
        return sum;
    }

    /** Some of the counts, added up. */
    public static final class Sum {
        private final long[] columns = new long[COLUMNS];

        private void add(long[] counts, int from) {
            for (int column = 0; column < COLUMNS; column++) {
                columns[column] += counts[from + column];
            }
        }

        public void add(Sum other) {
            add(other.columns, 0);
        }

        public long attempts() {
            long attempts = 0;
            for (int column = 0; column < AWARE; column++) {
                attempts += columns[column];
            }
            return attempts;
        }

        public long count(Fate fate) {
            return columns[fate.index()];
        }

        /** The attempts after which the receiver held a message of that sender that was younger than the deadline. */
        public long aware() {
            return columns[AWARE];
        }
    }
}

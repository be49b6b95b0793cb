package org.v2vfade.sim.metrics;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;

/** What some directed links have received, and how old their news has been. */
@SuppressWarnings("EnumOrdinal") // An array, as this is written for every attempt.
public final class LinkCounts {
    private static final List<LinkCount> ALL = List.of(LinkCount.values());

    /** Format 4 has these with no names: four whole numbers, and then sums. */
    private static final List<LinkCount> UNNAMED = ALL.subList(0, 9);

    static final int IN_ORDER = 1;
    private static final int BY_NAME = 2;

    private final double[] counts = new double[ALL.size()];

    public double get(LinkCount count) {
        return counts[count.ordinal()];
    }

    public double lost() {
        return get(LinkCount.ATTEMPTS) - get(LinkCount.RECEIVED);
    }

    public boolean isEmpty() {
        return get(LinkCount.ATTEMPTS) + get(LinkCount.LINKS) == 0;
    }

    private void add(LinkCount count, double more) {
        counts[count.ordinal()] += more;
    }

    void add(LinkCounts other) {
        ALL.forEach(count -> add(count, other.get(count)));
    }

    void attempt(boolean success, long latencyNanos) {
        add(LinkCount.ATTEMPTS, 1);
        if (success) {
            add(LinkCount.RECEIVED, 1);
            add(LinkCount.LATENCIES, (double) latencyNanos);
        }
    }

    /** Counts a time in which a link's age has grown evenly. */
    void age(long fromAge, long toAge, long deadline) {
        double nanos = (double) (toAge - fromAge);
        add(LinkCount.OBSERVED, nanos);
        add(LinkCount.AGE_INTEGRAL, nanos * (fromAge + nanos / 2));
        add(LinkCount.BLACKOUT, (double) Math.max(0, toAge - Math.max(fromAge, deadline)));
    }

    /** Counts a link that has ended. */
    void end(boolean heard, long lastAge) {
        add(LinkCount.LINKS, 1);
        if (!heard) {
            add(LinkCount.NEVER_HEARD, 1);
            add(LinkCount.DEAD_TIME, (double) lastAge);
        }
    }

    /** This is stored data: a byte for the layout, and then each count that is not zero after its name. */
    void write(DataOutputStream out) throws IOException {
        out.writeByte(BY_NAME);
        for (LinkCount count : ALL) {
            if (get(count) != 0) {
                out.writeUTF(count.name());
                out.writeDouble(get(count));
            }
        }
        out.writeUTF("");
    }

    /** A layout of 0 has no counts. */
    static LinkCounts read(int layout, DataInputStream in) throws IOException {
        LinkCounts counts = new LinkCounts();
        for (int i = 0; layout == IN_ORDER && i < UNNAMED.size(); i++) {
            counts.add(UNNAMED.get(i), i < 4 ? (double) in.readLong() : in.readDouble());
        }
        for (String name = layout == BY_NAME ? in.readUTF() : ""; !name.isEmpty(); name = in.readUTF()) {
            counts.add(LinkCount.valueOf(name), in.readDouble());
        }
        return counts;
    }
}

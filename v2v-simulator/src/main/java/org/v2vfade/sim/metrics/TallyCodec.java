package org.v2vfade.sim.metrics;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.LongBuffer;
import java.util.List;

/**
 * A tally as stored data: the number of its distance bins, and then a list of counts in which only those that are not
 * zero are written, each after its place. A format adds counts at the list's end, so one reader serves them all. Format
 * 4 ends the list with the number of classes, and follows it with the counts of each pair of them. Format 5 leaves the
 * distances' counts in the list at zero, and has them by state in a second such list.
 */
final class TallyCodec {
    private static final List<Fate> FATES = List.of(Fate.RECEIVED, Fate.DROPPED, Fate.WEAK, Fate.BUSY, Fate.COLLISION);
    private static final List<Fate> LOSSES = FATES.subList(1, FATES.size());
    private static final int END = -1;
    private static final int STATES_FOLLOW = -2;

    private TallyCodec() {}

    private static LongBuffer counts(int distanceBins) {
        return LongBuffer.allocate(FATES.size() + 3 + BurstCounts.BINS + 2 * GapCounts.BINS + 6 * distanceBins + 7);
    }

    static void write(Tally tally, DataOutputStream out) throws IOException {
        DistanceCounts distances = tally.distances;
        int bins = distances.bins();
        LongBuffer counts = counts(bins);
        FATES.forEach(fate -> counts.put(tally.count(fate)));
        // Only format 1 has the busy time here, in microseconds.
        counts.put(0).put(0);
        counts.put(tally.bursts.losses).put(tally.bursts.byBin);
        counts.put(tally.gaps.byBin).put(tally.gaps.sums);
        for (int bin = 0; bin < bins; bin++) {
            counts.put(
                    distances.hasStates ? 0 : distances.sum(bin, bin + 1, null).attempts());
            counts.put(distances.counts[DistanceCounts.stateless(bin, Fate.RECEIVED.index())]);
        }
        counts.put(tally.gaps.scale);
        counts.put(Double.doubleToLongBits(tally.busy.observedNanos()));
        counts.put(Double.doubleToLongBits(tally.etsiBusy.busyNanos()));
        counts.put(Double.doubleToLongBits(tally.busy.busyNanos()));
        counts.put(tally.retried).put(tally.avoided);
        for (Fate fate : LOSSES) {
            for (int bin = 0; bin < bins; bin++) {
                counts.put(distances.counts[DistanceCounts.stateless(bin, fate.index())]);
            }
        }
        counts.put(Math.round(Math.sqrt(tally.byClasses.length)));

        out.writeInt(bins);
        for (int place = 0; place < counts.capacity(); place++) {
            if (counts.get(place) != 0) {
                out.writeShort(place);
                out.writeLong(counts.get(place));
            }
        }
        out.writeShort(distances.hasStates ? STATES_FOLLOW : END);
        if (distances.hasStates) {
            writeStates(distances.counts, out);
        }
        for (LinkCounts pair : tally.byClasses) {
            if (pair.isEmpty()) {
                out.writeByte(0);
            } else {
                pair.write(out);
            }
        }
    }

    private static void writeStates(long[] counts, DataOutputStream out) throws IOException {
        for (int place = 0; place < counts.length; place++) {
            if (counts[place] != 0) {
                out.writeInt(place);
                out.writeLong(counts[place]);
            }
        }
        out.writeInt(END);
    }

    private static void readStates(long[] counts, DataInputStream in) throws IOException {
        for (int place = in.readInt(); place > END; place = in.readInt()) {
            counts[place] = in.readLong();
        }
    }

    static Tally read(DataInputStream in) throws IOException {
        int bins = Math.min(Short.MAX_VALUE, in.readInt());
        LongBuffer counts = counts(bins);
        int place = in.readShort();
        for (; place > END; place = in.readShort()) {
            counts.put(place, in.readLong());
        }

        Tally tally = new Tally(bins, (int) counts.get(counts.capacity() - 1));
        FATES.forEach(fate -> tally.fates[fate.index()] = counts.get());
        tally.busy.add(1e3 * counts.get(), 1e3 * counts.get());
        tally.bursts.losses = counts.get();
        counts.get(tally.bursts.byBin).get(tally.gaps.byBin).get(tally.gaps.sums);
        long[] distances = tally.distances.counts;
        for (int bin = 0; bin < bins; bin++) {
            distances[DistanceCounts.stateless(bin, DistanceCounts.UNEXPLAINED)] = counts.get();
            explain(distances, bin, Fate.RECEIVED, counts.get());
        }
        tally.gaps.scale = (int) counts.get();
        double observedNanos = Double.longBitsToDouble(counts.get());
        tally.etsiBusy.add(Double.longBitsToDouble(counts.get()), observedNanos);
        tally.busy.add(Double.longBitsToDouble(counts.get()), observedNanos);
        tally.retried = counts.get();
        tally.avoided = counts.get();
        for (Fate fate : LOSSES) {
            for (int bin = 0; bin < bins; bin++) {
                explain(distances, bin, fate, counts.get());
            }
        }
        tally.distances.hasStates = place == STATES_FOLLOW;
        if (tally.distances.hasStates) {
            readStates(distances, in);
        }
        for (int pair = 0; pair < tally.byClasses.length; pair++) {
            tally.byClasses[pair] = LinkCounts.read(in.readByte(), in);
        }
        return tally;
    }

    private static void explain(long[] distances, int bin, Fate fate, long count) {
        distances[DistanceCounts.stateless(bin, fate.index())] = count;
        distances[DistanceCounts.stateless(bin, DistanceCounts.UNEXPLAINED)] -= count;
    }
}

package org.v2vfade.sim.metrics;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.LongBuffer;
import java.util.List;

/**
 * A tally as stored data: the number of its distance bins, and then a list of counts in which only those that are not
 * zero are written, each after its place. A format adds counts at the list's end, so one reader serves them all. Format
 * 4 ends the list with the number of classes, and follows it with the counts of each pair of them.
 */
final class TallyCodec {
    private static final List<Fate> FATES = List.of(Fate.RECEIVED, Fate.DROPPED, Fate.WEAK, Fate.BUSY, Fate.COLLISION);
    private static final List<Fate> LOSSES = FATES.subList(1, FATES.size());
    private static final int END = -1;

    private TallyCodec() {}

    private static LongBuffer counts(int distanceBins) {
        return LongBuffer.allocate(FATES.size() + 3 + BurstCounts.BINS + 2 * GapCounts.BINS + 6 * distanceBins + 7);
    }

    static void write(Tally tally, DataOutputStream out) throws IOException {
        int bins = tally.distances.attempts.length;
        LongBuffer counts = counts(bins);
        FATES.forEach(fate -> counts.put(tally.count(fate)));
        // Only format 1 has the busy time here, in microseconds.
        counts.put(0).put(0);
        counts.put(tally.bursts.losses).put(tally.bursts.byBin);
        counts.put(tally.gaps.byBin).put(tally.gaps.sums);
        for (int bin = 0; bin < bins; bin++) {
            counts.put(tally.distances.attempts[bin]).put(tally.distances.count(bin, Fate.RECEIVED));
        }
        counts.put(tally.gaps.scale);
        counts.put(Double.doubleToLongBits(tally.busy.observedNanos()));
        counts.put(Double.doubleToLongBits(tally.etsiBusy.busyNanos()));
        counts.put(Double.doubleToLongBits(tally.busy.busyNanos()));
        counts.put(tally.retried).put(tally.avoided);
        LOSSES.forEach(fate -> counts.put(tally.distances.fates[fate.index()]));
        counts.put(Math.round(Math.sqrt(tally.byClasses.length)));

        out.writeInt(bins);
        for (int place = 0; place < counts.capacity(); place++) {
            if (counts.get(place) != 0) {
                out.writeShort(place);
                out.writeLong(counts.get(place));
            }
        }
        out.writeShort(END);
        for (LinkCounts pair : tally.byClasses) {
            if (pair.isEmpty()) {
                out.writeByte(0);
            } else {
                pair.write(out);
            }
        }
    }

    static Tally read(DataInputStream in) throws IOException {
        int bins = Math.min(Short.MAX_VALUE, in.readInt());
        LongBuffer counts = counts(bins);
        for (int place = in.readShort(); place > END; place = in.readShort()) {
            counts.put(place, in.readLong());
        }

        Tally tally = new Tally(bins, (int) counts.get(counts.capacity() - 1));
        FATES.forEach(fate -> tally.fates[fate.index()] = counts.get());
        tally.busy.add(1e3 * counts.get(), 1e3 * counts.get());
        tally.bursts.losses = counts.get();
        counts.get(tally.bursts.byBin).get(tally.gaps.byBin).get(tally.gaps.sums);
        for (int bin = 0; bin < bins; bin++) {
            tally.distances.attempts[bin] = counts.get();
            tally.distances.fates[Fate.RECEIVED.index()][bin] = counts.get();
        }
        tally.gaps.scale = (int) counts.get();
        double observedNanos = Double.longBitsToDouble(counts.get());
        tally.etsiBusy.add(Double.longBitsToDouble(counts.get()), observedNanos);
        tally.busy.add(Double.longBitsToDouble(counts.get()), observedNanos);
        tally.retried = counts.get();
        tally.avoided = counts.get();
        LOSSES.forEach(fate -> counts.get(tally.distances.fates[fate.index()]));
        for (int pair = 0; pair < tally.byClasses.length; pair++) {
            tally.byClasses[pair] = LinkCounts.read(in.readByte(), in);
        }
        return tally;
    }
}

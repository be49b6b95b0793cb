package org.v2vfade.fading.provider;

import org.v2vfade.api.BatchQuery;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Endpoint;
import org.v2vfade.api.Gain;
import org.v2vfade.api.Query;
import org.v2vfade.fading.kernel.Cascade;
import org.v2vfade.fading.kernel.Lanes;
import org.v2vfade.fading.kernel.LineOfSight;
import org.v2vfade.fading.kernel.LinkHash;
import org.v2vfade.fading.kernel.Turns;

/**
 * Turns a query into a link's key and three distances in wavelengths, which keeps a model pure, reciprocal and
 * continuous, and adds the line of sight unless a building blocks it. Behind a vehicle, K is at most 1.
 */
abstract class ScatteringModel implements ChannelModel {
    private final long seedKey;
    private final double wavelengthsPerMetre;
    private final LineOfSight lineOfSight;
    private final LineOfSight behindVehicle;
    private final boolean hasLineOfSight;

    ScatteringModel(ChannelSettings settings, double k) {
        seedKey = LinkHash.ofSeed(settings.seed());
        wavelengthsPerMetre = 1 / settings.wavelengthMetres();
        lineOfSight = new LineOfSight(k);
        behindVehicle = new LineOfSight(Math.min(k, 1));
        hasLineOfSight = k > 0;
    }

    /** The scattered part at unit mean power. End 1 has the lower id. */
    abstract void scatter(long link, double wavelengths1, double wavelengths2, Gain result);

    @Override
    public final void gain(Query query, Gain result) {
        Endpoint tx = query.transmitter();
        Endpoint rx = query.receiver();
        long link = LinkHash.ofLink(seedKey, tx.id(), rx.id());
        boolean txFirst = tx.id() <= rx.id();
        double metres1 = txFirst ? tx.travelledMetres() : rx.travelledMetres();
        double metres2 = txFirst ? rx.travelledMetres() : tx.travelledMetres();
        // The direct path first: it overlaps in the CPU with the wait for the rings' angles.
        double turns = LineOfSight.phase(link) - query.pathMetres() * wavelengthsPerMetre;
        boolean direct = hasLineOfSight && !query.blocked();
        double cos = direct ? Turns.cos(turns) : 0;
        double sin = direct ? Turns.sin(turns) : 0;
        scatter(link, metres1 * wavelengthsPerMetre, metres2 * wavelengthsPerMetre, result);
        if (direct) {
            (query.blockedByVehicle() ? behindVehicle : lineOfSight).addTo(result, cos, sin);
        }
    }

    /** {@link #gain} for a batch, if the scattered part is a cascade. The batch is cut into equal runs of lanes. */
    final void gains(BatchQuery batch, Cascade cascade) {
        Lanes lanes = Lanes.ofThisThread();
        int runs = (batch.size() + Lanes.CAPACITY - 1) / Lanes.CAPACITY;
        for (int done = 0; runs > 0; runs--) {
            int count = (batch.size() - done) / runs;
            load(batch, done, lanes, count);
            cascade.gains(lanes, count);
            if (hasLineOfSight) {
                lanes.directPaths(count);
            }
            unload(lanes, count, batch, done);
            done += count;
        }
    }

    private void load(BatchQuery batch, int from, Lanes lanes, int count) {
        long sender = batch.transmitter().id();
        double own = batch.transmitter().travelledMetres() * wavelengthsPerMetre;
        for (int i = 0; i < count; i++) {
            Endpoint rx = batch.receiver(from + i);
            long link = LinkHash.ofLink(seedKey, sender, rx.id());
            double other = rx.travelledMetres() * wavelengthsPerMetre;
            lanes.links[i] = link;
            lanes.first[i] = sender <= rx.id() ? own : other;
            lanes.second[i] = sender <= rx.id() ? other : own;
            lanes.turns[i] = LineOfSight.phase(link) - batch.pathMetres(from + i) * wavelengthsPerMetre;
        }
    }

    private void unload(Lanes lanes, int count, BatchQuery batch, int from) {
        for (int i = 0; i < count; i++) {
            Gain gain = batch.gain(from + i);
            gain.set(lanes.re[i], lanes.im[i]);
            if (hasLineOfSight && !batch.blocked(from + i)) {
                (batch.blockedByVehicle(from + i) ? behindVehicle : lineOfSight)
                        .addTo(gain, lanes.cos[i], lanes.sin[i]);
            }
        }
    }

    @Override
    public double maxDopplerHz(Query query) {
        return (query.transmitter().speed() + query.receiver().speed()) * wavelengthsPerMetre;
    }

    @Override
    public boolean ergodic() {
        return true;
    }

    static void multiply(Gain gain, double re, double im) {
        gain.set(gain.re() * re - gain.im() * im, gain.re() * im + gain.im() * re);
    }
}

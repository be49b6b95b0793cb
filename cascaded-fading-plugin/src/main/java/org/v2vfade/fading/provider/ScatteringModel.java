package org.v2vfade.fading.provider;

import org.v2vfade.api.AntennaLayout;
import org.v2vfade.api.BatchQuery;
import org.v2vfade.api.ChannelMatrix;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Courses;
import org.v2vfade.api.Endpoint;
import org.v2vfade.api.Gain;
import org.v2vfade.api.Query;
import org.v2vfade.fading.kernel.Cascade;
import org.v2vfade.fading.kernel.CourseLanes;
import org.v2vfade.fading.kernel.Lanes;
import org.v2vfade.fading.kernel.Limits;
import org.v2vfade.fading.kernel.LineOfSight;
import org.v2vfade.fading.kernel.LinkHash;
import org.v2vfade.fading.kernel.Turns;

/**
 * Turns a query into a link's key and three distances in wavelengths, which keeps a model pure, reciprocal and
 * continuous, and adds the line of sight unless a building blocks it. Behind a vehicle, K is at most 1.
 */
abstract class ScatteringModel implements ChannelModel {
    private static final LineOfSight BLOCKED = new LineOfSight(0);

    /** With fewer links, a query's own terms fill the lanes better. */
    private static final int WORTH_COURSES = 12;

    private final long seedKey;
    private final double wavelengthsPerMetre;
    private final double scattererSpeed;
    private final double driftPerNanosecond;
    private final int rings;
    private final LineOfSight lineOfSight;
    private final LineOfSight behindVehicle;
    private final boolean hasLineOfSight;

    /** Takes the number of rings that a scattered path meets. */
    ScatteringModel(ChannelSettings settings, double k, int rings) {
        this.rings = rings;
        seedKey = LinkHash.ofSeed(settings.seed());
        wavelengthsPerMetre = 1 / settings.wavelengthMetres();
        scattererSpeed = settings.get(BuiltInProvider.SCATTERER_SPEED);
        driftPerNanosecond = scattererHz() * 1e-9;
        lineOfSight = new LineOfSight(k);
        behindVehicle = new LineOfSight(Math.min(k, 1));
        hasLineOfSight = k > 0;
    }

    /** The scattered part at unit mean power. End 1 has the lower id, and the scatterers have drifted v t / lambda. */
    abstract void scatter(long link, double wavelengths1, double wavelengths2, double drifted, Gain result);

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
        checkDistances(tx.travelledMetres(), rx.travelledMetres(), query.pathMetres(), direct);
        scatter(link, metres1 * wavelengthsPerMetre, metres2 * wavelengthsPerMetre, drifted(query.timeNanos()), result);
        if (direct) {
            (query.blockedByVehicle() ? behindVehicle : lineOfSight).addTo(result, cos, sin);
        }
    }

    private void checkDistances(double txMetres, double rxMetres, double pathMetres, boolean direct) {
        double wavelengths = Math.abs(txMetres * wavelengthsPerMetre)
                + Math.abs(rxMetres * wavelengthsPerMetre)
                + (direct ? Math.abs(pathMetres * wavelengthsPerMetre) : 0);
        if (!(wavelengths < Limits.WAVELENGTHS)) {
            throw tooFar(txMetres, rxMetres, pathMetres);
        }
    }

    private static IllegalArgumentException tooFar(double txMetres, double rxMetres, double pathMetres) {
        return new IllegalArgumentException("distances must be finite and under 1e15 wavelengths, not " + txMetres
                + " m and " + rxMetres + " m travelled, on a path of " + pathMetres + " m");
    }

    final double drifted(long timeNanos) {
        if (driftPerNanosecond == 0) {
            return 0;
        }
        double drifted = driftPerNanosecond * timeNanos;
        Limits.checkDrift(drifted, 1e-9 * timeNanos);
        return drifted;
    }

    /** {@link #matrix}, if the scattered part is a cascade. */
    final void matrix(ChannelMatrix matrix, Cascade cascade) {
        Query query = matrix.query(0, 0);
        Endpoint tx = query.transmitter();
        Endpoint rx = query.receiver();
        long link = LinkHash.ofLink(seedKey, tx.id(), rx.id());
        boolean direct = hasLineOfSight && !query.blocked();
        double length = matrix.layout().behindMetres(AntennaLayout.MAX_ANTENNAS);
        checkDistances(Math.abs(tx.travelledMetres()) + length, rx.travelledMetres(), query.pathMetres(), direct);
        cascade.matrix(link, tx.id() <= rx.id(), wavelengthsPerMetre, drifted(query.timeNanos()), matrix);
        if (direct) {
            (query.blockedByVehicle() ? behindVehicle : lineOfSight).addTo(matrix, link, wavelengthsPerMetre);
        }
    }

    /** {@link #gain} for a batch, if the scattered part is a cascade. The batch is cut into equal runs of lanes. */
    final void gains(BatchQuery batch, Cascade cascade) {
        Lanes lanes = Lanes.ofThisThread();
        lanes.drifted = drifted(batch.timeNanos());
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
            checkDistances(
                    batch.transmitter().travelledMetres(),
                    rx.travelledMetres(),
                    batch.pathMetres(from + i),
                    hasLineOfSight && !batch.blocked(from + i));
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

    /** The scattered part at each of so many steps, for the first links in some lanes. */
    interface Follower {
        void follow(CourseLanes lanes, int count, int steps);
    }

    /** {@link #follow}, if the scattered part can be followed in lanes. */
    final boolean follow(BatchQuery batch, Courses courses, Follower scattered) {
        if (batch.size() < WORTH_COURSES) {
            return false;
        }
        CourseLanes lanes = CourseLanes.ofThisThread();
        lanes.start.drifted = drifted(batch.timeNanos());
        int runs = (batch.size() + Lanes.CAPACITY - 1) / Lanes.CAPACITY;
        for (int done = 0; runs > 0; runs--) {
            int count = (batch.size() - done) / runs;
            load(batch, done, lanes.start, count);
            int steps = loadSteps(batch, courses, done, lanes, count);
            if (steps == 0) {
                return false;
            }
            scattered.follow(lanes, count, steps);
            if (hasLineOfSight) {
                lanes.directPaths();
            }
            unload(lanes, count, batch, courses, done);
            done += count;
        }
        return true;
    }

    /** Returns the most steps of any link, or 0 if a step is too long for the lanes. */
    private int loadSteps(BatchQuery batch, Courses courses, int from, CourseLanes lanes, int count) {
        long sender = batch.transmitter().id();
        double own = batch.transmitter().speed();
        int most = 0;
        for (int i = 0; i < count; i++) {
            Endpoint rx = batch.receiver(from + i);
            double other = rx.speed();
            int steps = courses.steps(from + i);
            double perSpeed = 1e-9 * courses.spanNanos() * wavelengthsPerMetre / steps;
            lanes.firstStep[i] = perSpeed * (sender <= rx.id() ? own : other);
            lanes.secondStep[i] = perSpeed * (sender <= rx.id() ? other : own);
            lanes.driftStep[i] = perSpeed * scattererSpeed;
            lanes.turnsStep[i] = -perSpeed * courses.pathMetresPerSecond(from + i);
            most = Math.max(most, steps);
            double fastest = Math.max(
                    Math.max(own, other) + 2 * scattererSpeed, Math.abs(courses.pathMetresPerSecond(from + i)));
            if (perSpeed * fastest > CourseLanes.MOST_TURNS) {
                return 0;
            }
        }
        return most;
    }

    private void unload(CourseLanes lanes, int count, BatchQuery batch, Courses courses, int from) {
        for (int i = 0; i < count; i++) {
            int link = from + i;
            LineOfSight direct =
                    batch.blocked(link) ? BLOCKED : batch.blockedByVehicle(link) ? behindVehicle : lineOfSight;
            for (int step = 0; step <= courses.steps(link); step++) {
                courses.set(
                        link,
                        step,
                        direct.mix(lanes.re[step][i], lanes.cos[step][i]),
                        direct.mix(lanes.im[step][i], lanes.sin[step][i]));
            }
        }
    }

    @Override
    public double maxDopplerHz(Query query) {
        return (query.transmitter().speed() + query.receiver().speed() + 2 * rings * scattererSpeed)
                * wavelengthsPerMetre;
    }

    @Override
    public final double scattererSpeed() {
        return scattererSpeed;
    }

    /** A lone ring is driven by both ends. Of two, the slower end's freezes first. */
    @Override
    public final boolean freezes(Query query) {
        double tx = query.transmitter().speed();
        double rx = query.receiver().speed();
        return ((rings == 1 ? tx + rx : Math.min(tx, rx)) + scattererSpeed) * wavelengthsPerMetre < 1;
    }

    /** fs, the scatterers' speed over the wavelength. */
    final double scattererHz() {
        return scattererSpeed * wavelengthsPerMetre;
    }

    @Override
    public boolean ergodic() {
        return true;
    }

    static void multiply(Gain gain, double re, double im) {
        gain.set(gain.re() * re - gain.im() * im, gain.re() * im + gain.im() * re);
    }
}

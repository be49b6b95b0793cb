package org.v2vfade.api;

import java.util.Optional;

/**
 * The small-scale fading of every link in one run. Path loss and shadowing are the host's.
 *
 * <p>A model keeps seven rules:
 *
 * <ol>
 *   <li><b>Pure.</b> The gain depends on the settings and the query alone. Query order, threads and other links change
 *       no bit of it, so a host may call one model from many threads.
 *   <li><b>Reciprocal.</b> Swapping transmitter and receiver gives the same gain.
 *   <li><b>Unit mean power</b> over links and seeds, never clipped.
 *   <li><b>Continuous</b> when velocities change. Drive phases by {@link Endpoint#travelledMetres()} and
 *       {@link Query#pathMetres()}, never by present speed times elapsed time.
 *   <li><b>Independent</b> between links and between seeds, neighbouring ones included. Hash the seed with both ids.
 *   <li><b>Bounded.</b> Memory does not grow with the number of links.
 *   <li><b>Fast with no JVM flag.</b> A query allocates nothing.
 * </ol>
 */
public interface ChannelModel {
    /**
     * Computes one link's complex gain at one instant. The host reuses both arguments: keep no reference to them, and
     * leave the query as it is.
     *
     * @param query the link and the instant
     * @param result receives the gain, which must be finite
     */
    void gain(Query query, Gain result);

    /**
     * Computes the gains from one sender to many receivers, each with the same bits as {@link #gain} gives. By default
     * it asks that for each in turn; override it if you can do several links at once.
     *
     * @param batch the links, and where their gains go; keep no reference to it
     */
    default void gains(BatchQuery batch) {
        for (int i = 0; i < batch.size(); i++) {
            gain(batch.query(i), batch.gain(i));
        }
    }

    /**
     * Computes the gains between all antennas of a link, each with the same bits as {@link #gain} gives. By default it
     * asks that for each in turn; override it if the antennas share work.
     *
     * @param matrix the queries, and where their gains go; keep no reference to it
     */
    default void matrix(ChannelMatrix matrix) {
        for (int rx = 0; rx < matrix.rxAntennas(); rx++) {
            for (int tx = 0; tx < matrix.txAntennas(); tx++) {
                gain(matrix.query(rx, tx), matrix.gain(rx, tx));
            }
        }
    }

    /**
     * Follows the links of a batch through a frame, if the model can do that faster than a host that asks {@link #gain}
     * for each instant. The gains are those that it would get, to four digits.
     *
     * @param batch the links at the start; its own gains are left as they are
     * @param courses how far to follow each, and where its gains go; keep no reference to it
     * @return whether the model has done so; false by default
     */
    default boolean follow(BatchQuery batch, Courses courses) {
        return false;
    }

    /**
     * Says whether one link, if both its ends keep moving, shows in time what all links show together. Only then can a
     * host take an interval from a single replication. A model that draws a power or a K once for each link is not so.
     *
     * @return false by default
     */
    default boolean ergodic() {
        return false;
    }

    /**
     * Bounds how fast the gain can change. A host that needs it at many instants of a frame may then ask for a few, and
     * interpolate.
     *
     * @param query a link, whose ends keep their velocities
     * @return hertz, above which the gain has no Doppler shift of either sign; by default infinity, for no promise
     */
    default double maxDopplerHz(Query query) {
        return Double.POSITIVE_INFINITY;
    }

    /**
     * Tells how fast the surroundings move, which keeps a link fading while its ends stand. Hosts count it as motion.
     *
     * @return the greatest speed of a scatterer in metres a second; 0 by default
     */
    default double scattererSpeed() {
        return 0;
    }

    /**
     * Says whether a part of the gain would be frozen, changing less than once a second, so that one link keeps its own
     * good or bad luck. Hosts then warn, and advise the parameter {@code scatterer-speed}.
     *
     * @param query a link, whose ends keep their velocities
     * @return false by default
     */
    default boolean freezes(Query query) {
        return false;
    }

    /**
     * Offers closed forms, which hosts use to validate the model and to predict error rates.
     *
     * @param link the motion of a link at constant velocity
     * @return the statistics of that link over realisations; by default, none
     */
    default Optional<ChannelStatistics> statistics(LinkConditions link) {
        return Optional.empty();
    }
}

package org.v2vfade.api;

import java.util.Optional;
import org.v2vfade.api.internal.SplitMix64;

/** Gives each antenna but the first an id of its own, for a model that does not follow the vehicles' travel. */
record IndependentAntennas(ChannelModel inner) implements ForwardingModel {
    /** Asks for a few gains twice, with nothing changed but the distances travelled. */
    static boolean followsTravel(ChannelModel model) {
        Query query = new Query().setPathMetres(100);
        query.transmitter().setVelocity(10, 0, 0);
        query.receiver().setPosition(100, 0, 0).setVelocity(10, 0, 0);
        Gain before = new Gain();
        Gain after = new Gain();
        for (int trial = 1; trial <= 3; trial++) {
            query.setTimeNanos(trial * 1_234_567L).receiver().setTravelledMetres(trial);
            model.gain(query, before);
            query.transmitter().setTravelledMetres(0.2718 * trial);
            query.receiver().setTravelledMetres(1.3141 * trial);
            model.gain(query, after);
            if (before.re() != after.re() || before.im() != after.im()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void gain(Query query, Gain result) {
        swapIds(query);
        try {
            inner.gain(query, result);
        } finally {
            swapIds(query);
        }
    }

    private static void swapIds(Query query) {
        swapId(query.transmitter());
        swapId(query.receiver());
    }

    /** Doing it twice undoes it. An id keeps its sign. */
    private static void swapId(Endpoint end) {
        if (end.behindMetres() != 0) {
            end.setId(end.id() ^ (SplitMix64.output(Double.doubleToLongBits(end.behindMetres()), 0) >>> 1));
        }
    }

    @Override
    public Optional<ChannelStatistics> statistics(LinkConditions link) {
        return inner.statistics(link);
    }
}

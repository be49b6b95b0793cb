package org.v2vfade.api;

import java.util.Optional;

/** A model with its direct path blocked on every link. */
record BlockedPath(ChannelModel inner) implements ChannelModel {
    @Override
    public void gain(Query query, Gain result) {
        boolean blocked = query.blocked();
        try {
            inner.gain(query.setBlocked(true), result);
        } finally {
            query.setBlocked(blocked);
        }
    }

    @Override
    public boolean ergodic() {
        return inner.ergodic();
    }

    @Override
    public double maxDopplerHz(Query query) {
        return inner.maxDopplerHz(query);
    }

    @Override
    public double scattererSpeed() {
        return inner.scattererSpeed();
    }

    @Override
    public boolean freezes(Query query) {
        return inner.freezes(query);
    }

    @Override
    public Optional<ChannelStatistics> statistics(LinkConditions link) {
        return inner.statistics(link.withBlocked(true));
    }
}

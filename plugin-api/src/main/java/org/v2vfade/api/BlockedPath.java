package org.v2vfade.api;

import java.util.Optional;

/** A model with its direct path blocked on every link. */
record BlockedPath(ChannelModel inner) implements ForwardingModel {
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
    public Optional<ChannelStatistics> statistics(LinkConditions link) {
        return inner.statistics(link.withBlocked(true));
    }
}

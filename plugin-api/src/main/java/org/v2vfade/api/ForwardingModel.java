package org.v2vfade.api;

/** A model that answers as another does, but for its gains and its closed forms. */
interface ForwardingModel extends ChannelModel {
    ChannelModel inner();

    @Override
    default boolean ergodic() {
        return inner().ergodic();
    }

    @Override
    default double maxDopplerHz(Query query) {
        return inner().maxDopplerHz(query);
    }

    @Override
    default double scattererSpeed() {
        return inner().scattererSpeed();
    }

    @Override
    default boolean freezes(Query query) {
        return inner().freezes(query);
    }
}

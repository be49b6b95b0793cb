package org.v2vfade.api;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The gains from each antenna of a transmitter to each of a receiver. A host keeps one and refills it, which allocates
 * nothing. Not thread-safe. It needs API version 5.
 *
 * <pre>{@code
 * ChannelMatrix matrix = new ChannelMatrix(model, 2, 2, 0.5);
 * Gain second = matrix.fill(query).gain(1, 0);
 * }</pre>
 */
public final class ChannelMatrix {
    private final ChannelModel model;
    private final AntennaLayout layout;
    private final Gain[][] gains;
    private final Query single = new Query();
    private Query first = single;

    /**
     * Makes one for a model.
     *
     * @param model any provider's
     * @param rxAntennas the number of rows, from 1 to 8
     * @param txAntennas the number of columns, from 1 to 8
     * @param spacingMetres from one antenna to the next
     */
    public ChannelMatrix(ChannelModel model, int rxAntennas, int txAntennas, double spacingMetres) {
        layout = new AntennaLayout(spacingMetres);
        gains = new Gain[AntennaLayout.checked(rxAntennas)][AntennaLayout.checked(txAntennas)];
        Stream.of(gains).forEach(row -> Arrays.setAll(row, unused -> new Gain()));
        this.model = rxAntennas * txAntennas > 1 ? AntennaLayout.fit(model) : model;
    }

    /**
     * Works out every gain, with the antennas placed by the ends' positions and velocities.
     *
     * @param query the link between the first antennas, whose gain is that of the model for this query
     * @return this matrix
     */
    public ChannelMatrix fill(Query query) {
        layout.follow(query);
        return fillAsLaidOut(query);
    }

    /**
     * The same, for a host that has set the {@link #layout} itself, since it knows the way that a parked vehicle faces.
     *
     * @param query the link between the first antennas
     * @return this matrix
     */
    public ChannelMatrix fillAsLaidOut(Query query) {
        first = query;
        model.matrix(this);
        return this;
    }

    /** {@return where the antennas stand} */
    public AntennaLayout layout() {
        return layout;
    }

    /** {@return the number of rows} */
    public int rxAntennas() {
        return gains.length;
    }

    /** {@return the number of columns} */
    public int txAntennas() {
        return gains[0].length;
    }

    /** {@return the gain between two antennas, counted from 0, which the model sets in place} */
    public Gain gain(int rxAntenna, int txAntenna) {
        return gains[rxAntenna][txAntenna];
    }

    /** {@return the query for two antennas, until the next call} */
    public Query query(int rxAntenna, int txAntenna) {
        return rxAntenna + txAntenna == 0 ? first : layout.place(first, rxAntenna, txAntenna, single);
    }
}

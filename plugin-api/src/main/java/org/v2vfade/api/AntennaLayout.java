package org.v2vfade.api;

/**
 * Where the antennas of a link's two ends stand. A vehicle's antennas are in a line along it. One that is x metres
 * behind the first meets the scatterers of the present instant as the first did x metres earlier, so its gain is that
 * of an ordinary query. A host keeps one layout and refills it. Not thread-safe. It needs API version 5.
 */
public final class AntennaLayout {
    /** The most antennas at an end. */
    public static final int MAX_ANTENNAS = 8;

    private final double spacingMetres;
    private double dx;
    private double dy;
    private double dz;
    private double apart;
    private double txEast = 1;
    private double txNorth;
    private double rxEast = 1;
    private double rxNorth;

    /**
     * Makes one whose ends are in one place and face along x.
     *
     * @param spacingMetres from one antenna to the next; above zero
     */
    public AntennaLayout(double spacingMetres) {
        if (!(spacingMetres > 0 && Double.isFinite(spacingMetres))) {
            throw new IllegalArgumentException("the antennas' spacing must be above zero, not " + spacingMetres + " m");
        }
        this.spacingMetres = spacingMetres;
    }

    /**
     * Refuses a number of antennas that an end cannot have.
     *
     * @param antennas from 1 to {@link #MAX_ANTENNAS}
     * @return that number
     */
    public static int checked(int antennas) {
        if (antennas < 1 || antennas > MAX_ANTENNAS) {
            throw new IllegalArgumentException("an end has 1 to " + MAX_ANTENNAS + " antennas, not " + antennas);
        }
        return antennas;
    }

    /**
     * Makes a model fit for several antennas. One that takes no notice of the distance travelled, such as
     * {@code nakagami}, would give them all one gain, so each of them is made a vehicle of its own to it.
     *
     * @param model any provider's
     * @return a model with the same gains at the first antennas
     */
    public static ChannelModel fit(ChannelModel model) {
        return model instanceof IndependentAntennas || IndependentAntennas.followsTravel(model)
                ? model
                : new IndependentAntennas(model);
    }

    /**
     * Sets the line from the transmitter's first antenna to the receiver's.
     *
     * @param x metres
     * @param y metres
     * @param z metres
     * @return this layout
     */
    public AntennaLayout setLine(double x, double y, double z) {
        dx = x;
        dy = y;
        dz = z;
        apart = Math.sqrt(x * x + y * y + z * z);
        return this;
    }

    /**
     * Sets the ways that the two ends face, each as a level vector of length 1.
     *
     * @param txX the transmitter's
     * @param txY the transmitter's
     * @param rxX the receiver's
     * @param rxY the receiver's
     * @return this layout
     */
    public AntennaLayout setHeadings(double txX, double txY, double rxX, double rxY) {
        txEast = txX;
        txNorth = txY;
        rxEast = rxX;
        rxNorth = rxY;
        return this;
    }

    /**
     * Takes the line from a query's positions, and the headings from its velocities. An end that stands faces along x.
     *
     * @param query the link between the first antennas
     * @return this layout
     */
    public AntennaLayout follow(Query query) {
        Endpoint tx = query.transmitter();
        Endpoint rx = query.receiver();
        double txSpeed = Math.sqrt(tx.vx() * tx.vx() + tx.vy() * tx.vy());
        double rxSpeed = Math.sqrt(rx.vx() * rx.vx() + rx.vy() * rx.vy());
        return setLine(rx.x() - tx.x(), rx.y() - tx.y(), rx.z() - tx.z())
                .setHeadings(
                        txSpeed > 0 ? tx.vx() / txSpeed : 1,
                        txSpeed > 0 ? tx.vy() / txSpeed : 0,
                        rxSpeed > 0 ? rx.vx() / rxSpeed : 1,
                        rxSpeed > 0 ? rx.vy() / rxSpeed : 0);
    }

    /** {@return how far an antenna, counted from 0, is behind the first} */
    public double behindMetres(int antenna) {
        return antenna * spacingMetres;
    }

    /** {@return how much longer the direct path is between two antennas than between the first ones} */
    public double detourMetres(int rxAntenna, int txAntenna) {
        double x = dx + (behindMetres(txAntenna) * txEast - behindMetres(rxAntenna) * rxEast);
        double y = dy + (behindMetres(txAntenna) * txNorth - behindMetres(rxAntenna) * rxNorth);
        return Math.sqrt(x * x + y * y + dz * dz) - apart;
    }

    /**
     * Fills in the query for two antennas.
     *
     * @param first the link between the first antennas
     * @param rxAntenna from 0
     * @param txAntenna from 0
     * @param into another query
     * @return that query
     */
    public Query place(Query first, int rxAntenna, int txAntenna, Query into) {
        place(first.transmitter(), behindMetres(txAntenna), txEast, txNorth, into.transmitter());
        place(first.receiver(), behindMetres(rxAntenna), rxEast, rxNorth, into.receiver());
        return into.setTimeNanos(first.timeNanos())
                .setPathMetres(first.pathMetres() + detourMetres(rxAntenna, txAntenna))
                .setBlocked(first.blocked())
                .setBlockedByVehicle(first.blockedByVehicle());
    }

    private static void place(Endpoint first, double behind, double east, double north, Endpoint into) {
        into.setId(first.id())
                .setPosition(first.x() - behind * east, first.y() - behind * north, first.z())
                .setVelocity(first.vx(), first.vy(), first.vz())
                .setTravelledMetres(first.travelledMetres() - behind)
                .setBehindMetres(behind);
    }
}

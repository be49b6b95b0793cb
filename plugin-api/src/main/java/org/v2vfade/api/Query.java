package org.v2vfade.api;

/** One link at one instant. A host keeps one query for each thread and refills it; it is not thread-safe. */
public final class Query {
    private final Endpoint transmitter;
    private final Endpoint receiver = new Endpoint().setId(1);
    private long timeNanos;
    private double pathMetres;
    private boolean blocked;
    private boolean blockedByVehicle;

    /** Makes a query at time zero between ids 0 and 1, both parked at the origin, with a clear path. */
    public Query() {
        this(new Endpoint());
    }

    /** The queries of a batch share their sender. */
    Query(Endpoint transmitter) {
        this.transmitter = transmitter;
    }

    /** {@return the sending end, which the host fills in place} */
    public Endpoint transmitter() {
        return transmitter;
    }

    /** {@return the receiving end, which the host fills in place} */
    public Endpoint receiver() {
        return receiver;
    }

    /**
     * Sets the instant.
     *
     * @param timeNanos simulated time
     * @return this query
     */
    public Query setTimeNanos(long timeNanos) {
        this.timeNanos = timeNanos;
        return this;
    }

    /**
     * Sets the length of the direct path. It is not derived from the positions.
     *
     * @param metres usually the distance between the antennas
     * @return this query
     */
    public Query setPathMetres(double metres) {
        this.pathMetres = metres;
        return this;
    }

    /**
     * Says whether a building blocks the direct path.
     *
     * @param blocked true if there is no line of sight
     * @return this query
     */
    public Query setBlocked(boolean blocked) {
        this.blocked = blocked;
        return this;
    }

    /**
     * Says whether another vehicle stands in the direct path. This needs API version 2.
     *
     * @param blockedByVehicle true if the line of sight is weakened; it means nothing where a building blocks the path
     * @return this query
     */
    public Query setBlockedByVehicle(boolean blockedByVehicle) {
        this.blockedByVehicle = blockedByVehicle;
        return this;
    }

    /** {@return simulated time in nanoseconds; queries may come in any order} */
    public long timeNanos() {
        return timeNanos;
    }

    /**
     * Gives the length of the direct path, whose change turns the phase of the line of sight. It may be zero. A host
     * that holds the angles of an approaching pair fixed lets it run on below zero.
     *
     * @return metres
     */
    public double pathMetres() {
        return pathMetres;
    }

    /** {@return whether a building blocks the direct path} */
    public boolean blocked() {
        return blocked;
    }

    /**
     * Tells whether another vehicle stands in the direct path, which by 3GPP TR 37.885 leaves it a K of at most 1. The
     * host applies the loss. A provider that reads this needs API version 2.
     *
     * @return false unless the host says so
     */
    public boolean blockedByVehicle() {
        return blockedByVehicle;
    }

    @Override
    public String toString() {
        return "time " + timeNanos + " ns; transmitter " + transmitter + "; receiver " + receiver + "; direct path "
                + pathMetres + " m, " + (blocked ? "blocked" : blockedByVehicle ? "behind a vehicle" : "clear");
    }
}

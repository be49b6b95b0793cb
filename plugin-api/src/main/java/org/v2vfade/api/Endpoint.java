package org.v2vfade.api;

/** One end of a link at the instant of a query, in a Cartesian frame with z up. Reused by the host; not thread-safe. */
public final class Endpoint {
    private long id;
    private double x;
    private double y;
    private double z;
    private double vx;
    private double vy;
    private double vz;
    private double travelledMetres;
    private double behindMetres;

    Endpoint() {}

    /**
     * Says which vehicle this is.
     *
     * @param id any number that stays with the vehicle, and differs from every other vehicle's
     * @return this endpoint
     */
    public Endpoint setId(long id) {
        this.id = id;
        return this;
    }

    /**
     * Places the antenna.
     *
     * @param x metres
     * @param y metres
     * @param z metres
     * @return this endpoint
     */
    public Endpoint setPosition(double x, double y, double z) {
        this.x = x;
        this.y = y;
        this.z = z;
        return this;
    }

    /**
     * Sets the velocity.
     *
     * @param vx metres a second
     * @param vy metres a second
     * @param vz metres a second
     * @return this endpoint
     */
    public Endpoint setVelocity(double vx, double vy, double vz) {
        this.vx = vx;
        this.vy = vy;
        this.vz = vz;
        return this;
    }

    /**
     * Sets the distance travelled, which is what makes a channel fade: a host that leaves it at zero has a parked
     * vehicle, whatever its velocity. {@link Odometer} derives it from positions.
     *
     * @param metres the length of the vehicle's route so far
     * @return this endpoint
     */
    public Endpoint setTravelledMetres(double metres) {
        this.travelledMetres = metres;
        return this;
    }

    /**
     * Says that this is a later antenna of its vehicle. {@link AntennaLayout} does so.
     *
     * @param metres how far it is behind the first, by which its distance travelled is less too
     * @return this endpoint
     */
    public Endpoint setBehindMetres(double metres) {
        behindMetres = metres;
        return this;
    }

    /** {@return how far the antenna is behind its vehicle's first; usually 0. This needs API version 5} */
    public double behindMetres() {
        return behindMetres;
    }

    /** {@return the vehicle's stable id} */
    public long id() {
        return id;
    }

    /** {@return the x coordinate in metres} */
    public double x() {
        return x;
    }

    /** {@return the y coordinate in metres} */
    public double y() {
        return y;
    }

    /** {@return the z coordinate in metres} */
    public double z() {
        return z;
    }

    /** {@return the velocity along x in metres a second} */
    public double vx() {
        return vx;
    }

    /** {@return the velocity along y in metres a second} */
    public double vy() {
        return vy;
    }

    /** {@return the velocity along z in metres a second} */
    public double vz() {
        return vz;
    }

    /** {@return the length of the vehicle's route so far, in metres} */
    public double travelledMetres() {
        return travelledMetres;
    }

    @Override
    public String toString() {
        return "id " + id + " at (" + x + ", " + y + ", " + z + ") m, velocity (" + vx + ", " + vy + ", " + vz
                + ") m/s, travelled " + travelledMetres + " m";
    }

    /** {@return the length of the velocity, in metres a second. This needs API version 3} */
    public double speed() {
        return Math.sqrt(vx * vx + vy * vy + vz * vz);
    }
}

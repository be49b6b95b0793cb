package org.v2vfade.sim.mobility;

import org.v2vfade.api.Endpoint;

/** One unbroken stay of a vehicle in a run. One that vanishes and returns is a new object with the same id. */
public final class Vehicle {
    private final VehicleId id;
    private final long number;
    private final int slot;
    private final long enteredNanos;
    private final Kind kind;
    private final int classIndex;
    private final double ringMetres;
    private Leg leg;

    // The present leg, unpacked: these are read for every packet at every receiver.
    private long startNanos;
    private long endNanos;
    private double x;
    private double y;
    private double z;
    private double xRate;
    private double yRate;
    private double zRate;
    private double east;
    private double north;

    private double travelled;
    private double speed;

    Vehicle(Leg first, int slot, Kind kind, double ringMetres) {
        this.kind = kind;
        this.classIndex = kind.index();
        this.ringMetres = ringMetres;
        this.id = first.vehicle();
        this.number = id.number();
        this.slot = slot;
        this.enteredNanos = first.startNanos();
        this.leg = first;
        follow(first);
    }

    void follow(Leg next) {
        leg = next;
        startNanos = next.startNanos();
        endNanos = next.endNanos();
        x = next.from().x();
        y = next.from().y();
        z = next.from().z() + kind.lift();
        xRate = (next.to().x() - x) / next.seconds();
        yRate = (next.to().y() - y) / next.seconds();
        zRate = (next.to().z() - next.from().z()) / next.seconds();
        travelled = next.travelledMetres();
        speed = next.speed();
        east = Math.sin(next.heading());
        north = Math.cos(next.heading());
    }

    public VehicleId id() {
        return id;
    }

    /** The id's number. */
    public long number() {
        return number;
    }

    /** A small index for per-vehicle tables. It passes to another vehicle a second or more after this one has left. */
    public int slot() {
        return slot;
    }

    public Kind kind() {
        return kind;
    }

    public int classIndex() {
        return classIndex;
    }

    /** How much of its heading points east. */
    public double facingEast() {
        return east;
    }

    public double facingNorth() {
        return north;
    }

    /** How far east another vehicle is. On a ring road, that is the shorter way round. */
    public double eastTo(Vehicle other, long nanos) {
        double dx = other.x(nanos) - x(nanos);
        return ringMetres == 0 ? dx : dx - ringMetres * Math.rint(dx / ringMetres);
    }

    public long enteredNanos() {
        return enteredNanos;
    }

    public Leg leg() {
        return leg;
    }

    public boolean presentAt(long nanos) {
        return nanos < endNanos;
    }

    public double x(long nanos) {
        return x + xRate * elapsed(nanos);
    }

    public double y(long nanos) {
        return y + yRate * elapsed(nanos);
    }

    /** Of its antenna, like its position and its distances. */
    public double z(long nanos) {
        return z + zRate * elapsed(nanos);
    }

    /** Above the ground. */
    public double antennaHeight(long nanos) {
        return kind.antennaHeight(z(nanos));
    }

    public Position position(long nanos) {
        return new Position(x(nanos), y(nanos), z(nanos));
    }

    public double travelledMetres(long nanos) {
        return travelled + speed * elapsed(nanos);
    }

    public double distanceTo(Vehicle other, long nanos) {
        double dx = eastTo(other, nanos);
        double dy = other.y(nanos) - y(nanos);
        double dz = other.z(nanos) - z(nanos);
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    /** Fills one end of a channel query. */
    public void describe(long nanos, Endpoint end) {
        end.setId(number)
                .setPosition(x(nanos), y(nanos), z(nanos))
                .setVelocity(speed * east, speed * north, zRate)
                .setTravelledMetres(travelledMetres(nanos));
    }

    private double elapsed(long nanos) {
        return (nanos - startNanos) * 1e-9;
    }
}

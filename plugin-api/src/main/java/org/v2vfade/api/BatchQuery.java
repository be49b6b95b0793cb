package org.v2vfade.api;

import java.util.Arrays;
import java.util.Objects;

/**
 * One sender and many receivers at one instant, with room for their gains. A host keeps one for each thread and refills
 * it, which allocates nothing once it has grown. Not thread-safe. It needs API version 3.
 */
public final class BatchQuery {
    private static final byte BUILDING = 1;
    private static final byte VEHICLE = 2;

    private final Endpoint transmitter = new Endpoint();
    private final Query single = new Query();
    private Endpoint[] receivers = new Endpoint[0];
    private Gain[] gains = new Gain[0];
    private double[] paths = new double[0];
    private byte[] obstacles = new byte[0];
    private long timeNanos;
    private int size;

    /** Makes a batch at time zero, with no receiver. */
    public BatchQuery() {}

    /**
     * Starts again with no receiver.
     *
     * @param timeNanos simulated time
     * @return the sending end, which the host fills in place
     */
    public Endpoint start(long timeNanos) {
        this.timeNanos = timeNanos;
        size = 0;
        return transmitter;
    }

    /**
     * Adds a receiver. The arguments are those of a {@link Query}.
     *
     * @param pathMetres the length of the direct path
     * @param blocked whether a building blocks it
     * @param blockedByVehicle whether a vehicle stands in it
     * @return the receiving end, which the host fills in place; it holds an earlier receiver's values
     */
    public Endpoint add(double pathMetres, boolean blocked, boolean blockedByVehicle) {
        if (size == receivers.length) {
            grow(2 * size + 16);
        }
        paths[size] = pathMetres;
        obstacles[size] = (byte) ((blocked ? BUILDING : 0) | (blockedByVehicle ? VEHICLE : 0));
        return receivers[size++];
    }

    private void grow(int capacity) {
        receivers = Arrays.copyOf(receivers, capacity);
        gains = Arrays.copyOf(gains, capacity);
        paths = Arrays.copyOf(paths, capacity);
        obstacles = Arrays.copyOf(obstacles, capacity);
        for (int i = size; i < capacity; i++) {
            receivers[i] = new Endpoint();
            gains[i] = new Gain();
        }
    }

    /** {@return the number of receivers} */
    public int size() {
        return size;
    }

    /** {@return simulated time in nanoseconds} */
    public long timeNanos() {
        return timeNanos;
    }

    /** {@return the sending end} */
    public Endpoint transmitter() {
        return transmitter;
    }

    /** {@return a receiving end, by its place from 0} */
    public Endpoint receiver(int index) {
        return receivers[Objects.checkIndex(index, size)];
    }

    /** {@return the length of the direct path to a receiver} */
    public double pathMetres(int index) {
        return paths[Objects.checkIndex(index, size)];
    }

    /** {@return whether a building blocks the path to a receiver} */
    public boolean blocked(int index) {
        return (obstacles[Objects.checkIndex(index, size)] & BUILDING) != 0;
    }

    /** {@return whether a vehicle stands in the path to a receiver} */
    public boolean blockedByVehicle(int index) {
        return (obstacles[Objects.checkIndex(index, size)] & VEHICLE) != 0;
    }

    /** {@return a receiver's gain, which the model sets in place} */
    public Gain gain(int index) {
        return gains[Objects.checkIndex(index, size)];
    }

    /** {@return the query for one receiver, until the next call} */
    public Query query(int index) {
        single.transmitter().copy(transmitter);
        single.receiver().copy(receiver(index));
        return single.setTimeNanos(timeNanos)
                .setPathMetres(paths[index])
                .setBlocked(blocked(index))
                .setBlockedByVehicle(blockedByVehicle(index));
    }
}

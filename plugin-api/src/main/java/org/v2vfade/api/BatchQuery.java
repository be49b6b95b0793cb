package org.v2vfade.api;

import java.util.Arrays;
import java.util.Objects;

/**
 * One sender and many receivers at one instant, with room for their gains. A host keeps one for each thread and refills
 * it, which allocates nothing once it has grown. Not thread-safe. It needs API version 3.
 */
public final class BatchQuery {
    private final Endpoint transmitter = new Endpoint();
    private Query[] queries = new Query[0];
    private Gain[] gains = new Gain[0];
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
        if (size == queries.length) {
            grow(2 * size + 16);
        }
        return queries[size++]
                .setTimeNanos(timeNanos)
                .setPathMetres(pathMetres)
                .setBlocked(blocked)
                .setBlockedByVehicle(blockedByVehicle)
                .receiver()
                .setBehindMetres(0);
    }

    private void grow(int capacity) {
        queries = Arrays.copyOf(queries, capacity);
        gains = Arrays.copyOf(gains, capacity);
        for (int i = size; i < capacity; i++) {
            queries[i] = new Query(transmitter);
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
        return query(index).receiver();
    }

    /** {@return the length of the direct path to a receiver} */
    public double pathMetres(int index) {
        return query(index).pathMetres();
    }

    /** {@return whether a building blocks the path to a receiver} */
    public boolean blocked(int index) {
        return query(index).blocked();
    }

    /** {@return whether a vehicle stands in the path to a receiver} */
    public boolean blockedByVehicle(int index) {
        return query(index).blockedByVehicle();
    }

    /** {@return a receiver's gain, which the model sets in place} */
    public Gain gain(int index) {
        return gains[Objects.checkIndex(index, size)];
    }

    /** {@return the query for one receiver, which is a part of the batch} */
    public Query query(int index) {
        return queries[Objects.checkIndex(index, size)];
    }
}

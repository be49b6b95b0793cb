package org.v2vfade.sim.metrics;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/** What some directed links have received, and how old their news has been. Times are in nanoseconds. */
public final class LinkCounts {
    long attempts;
    long received;
    long links;
    long neverHeard;
    double observed;
    double deadTime;
    double ageIntegral;
    double blackout;
    double latencies;

    void attempt(boolean success, long latencyNanos) {
        attempts++;
        if (success) {
            received++;
            latencies += (double) latencyNanos;
        }
    }

    /** Counts a time in which a link's age has grown evenly. */
    void age(long fromAge, long toAge, long deadline) {
        double nanos = (double) (toAge - fromAge);
        observed += nanos;
        ageIntegral += nanos * (fromAge + nanos / 2);
        blackout += (double) Math.max(0, toAge - Math.max(fromAge, deadline));
    }

    /** Counts a link that has ended. */
    void end(boolean heard, long lastAge) {
        links++;
        if (!heard) {
            neverHeard++;
            deadTime += (double) lastAge;
        }
    }

    void add(LinkCounts other) {
        attempts += other.attempts;
        received += other.received;
        links += other.links;
        neverHeard += other.neverHeard;
        observed += other.observed;
        deadTime += other.deadTime;
        ageIntegral += other.ageIntegral;
        blackout += other.blackout;
        latencies += other.latencies;
    }

    /** This is stored data. */
    void write(DataOutputStream out) throws IOException {
        for (long count : new long[] {attempts, received, links, neverHeard}) {
            out.writeLong(count);
        }
        for (double sum : new double[] {observed, deadTime, ageIntegral, blackout, latencies}) {
            out.writeDouble(sum);
        }
    }

    static LinkCounts read(DataInputStream in) throws IOException {
        LinkCounts counts = new LinkCounts();
        counts.attempts = in.readLong();
        counts.received = in.readLong();
        counts.links = in.readLong();
        counts.neverHeard = in.readLong();
        counts.observed = in.readDouble();
        counts.deadTime = in.readDouble();
        counts.ageIntegral = in.readDouble();
        counts.blackout = in.readDouble();
        counts.latencies = in.readDouble();
        return counts;
    }

    public long attempts() {
        return attempts;
    }

    public long lost() {
        return attempts - received;
    }

    /** A pair of vehicles that leaves the range and returns makes a new one. */
    public long links() {
        return links;
    }

    /** The links that received nothing. */
    public long neverHeard() {
        return neverHeard;
    }

    /** The time for which the links lasted. */
    public double observed() {
        return observed;
    }

    /** The same for those that received nothing. */
    public double deadTime() {
        return deadTime;
    }

    public double ageIntegral() {
        return ageIntegral;
    }

    /** The time for which the age was over the deadline. */
    public double blackout() {
        return blackout;
    }

    /** The sum over the received messages. */
    public double latencies() {
        return latencies;
    }
}

package org.v2vfade.sim.mobility;

import java.util.DoubleSummaryStatistics;

/** The extent, the speeds and the time on the road of some legs, up to an instant. */
public final class Survey {
    private final long untilNanos;
    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics zs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics speeds = new DoubleSummaryStatistics();
    private double vehicleSeconds;
    private double squaredSpeedSeconds;

    public Survey(long untilNanos) {
        this.untilNanos = untilNanos;
    }

    /** Takes a leg that starts before the instant. */
    public void add(Leg whole) {
        Leg leg = whole.endNanos() <= untilNanos ? whole : whole.between(whole.startNanos(), untilNanos);
        xs.accept(leg.from().x());
        xs.accept(leg.to().x());
        ys.accept(leg.from().y());
        ys.accept(leg.to().y());
        zs.accept(leg.from().z());
        zs.accept(leg.to().z());
        speeds.accept(leg.speed());
        vehicleSeconds += leg.seconds();
        squaredSpeedSeconds += leg.speed() * leg.speed() * leg.seconds();
    }

    public DoubleSummaryStatistics xs() {
        return xs;
    }

    public DoubleSummaryStatistics ys() {
        return ys;
    }

    public DoubleSummaryStatistics zs() {
        return zs;
    }

    public DoubleSummaryStatistics speeds() {
        return speeds;
    }

    public double vehicleSeconds() {
        return vehicleSeconds;
    }

    /** Weighted by time. */
    public double rmsSpeed() {
        return Math.sqrt(squaredSpeedSeconds / vehicleSeconds);
    }
}

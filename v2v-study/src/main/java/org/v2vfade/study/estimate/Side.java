package org.v2vfade.study.estimate;

/** One estimate of a sweep point, with what a {@link Contrast} needs of it. */
public final class Side {
    final Paired groups;
    final Interval interval;

    /** The least step of the value, such as one loss. */
    final double step;

    Side(Paired groups, Interval interval, double stepPull) {
        this.groups = groups;
        this.interval = interval;

        step = stepPull / groups.ratio.denominator();
    }

    public Interval interval() {
        return interval;
    }
}

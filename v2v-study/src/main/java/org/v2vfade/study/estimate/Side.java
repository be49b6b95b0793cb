package org.v2vfade.study.estimate;

/** One estimate of a sweep point, with what a {@link Contrast} needs of it. */
public final class Side {
    final Paired groups;
    final Interval interval;

    /** A difference leaves room for at least so much more on this side: one loss, or a lump of its own. */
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

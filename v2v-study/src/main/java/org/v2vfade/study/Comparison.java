package org.v2vfade.study;

import org.v2vfade.study.estimate.Contrast;

/**
 * One sweep point's error rate against another's. The intervals use the seeds that the two share. Immutable.
 *
 * @since 0.1.0 (db3fbc8)
 */
public final class Comparison {
    private final PointResult point;
    private final PointResult baseline;
    private final Contrast contrast;

    Comparison(PointResult point, PointResult baseline, Contrast contrast) {
        this.point = point;
        this.baseline = baseline;
        this.contrast = contrast;
    }

    /** {@return the point that is compared} */
    public PointResult point() {
        return point;
    }

    /** {@return the point that it is compared with} */
    public PointResult baseline() {
        return baseline;
    }

    /** {@return the point's error rate less the baseline's} */
    public Estimate difference() {
        return new Estimate(contrast.difference());
    }

    /** {@return the point's error rate over the baseline's; only a lower end if the baseline lost nothing} */
    public Estimate ratio() {
        return new Estimate(contrast.ratio());
    }

    @Override
    public String toString() {
        return point.name() + " against " + baseline.name() + ": difference " + difference() + ", ratio " + ratio();
    }
}

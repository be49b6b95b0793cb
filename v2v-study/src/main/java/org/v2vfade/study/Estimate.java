package org.v2vfade.study;

import org.v2vfade.study.estimate.Interval;
import org.v2vfade.study.files.TextTable;

/** A value with its 95 % interval. Each of the three is NaN where the run says nothing of it. Immutable. */
public final class Estimate {
    private final Interval interval;

    Estimate(Interval interval) {
        this.interval = interval;
    }

    /** {@return the value} */
    public double value() {
        return interval.value();
    }

    /** {@return the interval's lower end} */
    public double low() {
        return interval.low();
    }

    /** {@return the interval's upper end} */
    public double high() {
        return interval.high();
    }

    /** {@return whether at least one end is known} */
    public boolean hasInterval() {
        return interval.hasInterval();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Estimate estimate && interval.equals(estimate.interval);
    }

    @Override
    public int hashCode() {
        return interval.hashCode();
    }

    @Override
    public String toString() {
        return TextTable.brief(value())
                + (hasInterval() ? " [" + TextTable.brief(low()) + ", " + TextTable.brief(high()) + "]" : "");
    }
}

package org.v2vfade.study.results;

import java.util.List;
import org.v2vfade.scenario.SweepPoint;
import org.v2vfade.study.estimate.Interval;
import org.v2vfade.study.estimate.Summary;

/**
 * What a run has found at one sweep point.
 *
 * @param theory the error rate from the model's closed forms, or NaN
 */
public record Finding(SweepPoint point, Summary summary, double theory) {
    public List<String> labels() {
        return point.labels();
    }

    public Interval errorRate() {
        return summary.losses().rate();
    }
}

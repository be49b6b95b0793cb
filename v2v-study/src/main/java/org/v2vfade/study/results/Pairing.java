package org.v2vfade.study.results;

import org.v2vfade.study.estimate.Contrast;
import org.v2vfade.study.estimate.Metric;

/** One sweep point against another. */
public record Pairing(Finding subject, Finding baseline, Contrast contrast) {
    public static Pairing of(Finding subject, Finding baseline) {
        return new Pairing(
                subject,
                baseline,
                Contrast.of(
                        subject.summary().losses().side(),
                        baseline.summary().losses().side()));
    }

    public Contrast in(Metric metric) {
        return Contrast.of(
                subject.summary().freshness().side(metric),
                baseline.summary().freshness().side(metric));
    }
}

package org.v2vfade.cli.output;

import java.util.List;
import java.util.stream.IntStream;
import org.v2vfade.cli.scenario.Study;
import org.v2vfade.cli.scenario.SweepPoint;
import org.v2vfade.sim.metrics.Summary;

/** A sweep point with its result. */
public record PointResult(SweepPoint point, Summary summary) {
    public static List<PointResult> of(Study study, List<Summary> summaries) {
        return IntStream.range(0, summaries.size())
                .mapToObj(i -> new PointResult(study.points().get(i), summaries.get(i)))
                .toList();
    }

    public List<String> labels() {
        return point.labels();
    }
}

package org.v2vfade.study.results;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.v2vfade.sim.metrics.Obstacle;
import org.v2vfade.study.estimate.Contrast;
import org.v2vfade.study.estimate.Metric;
import org.v2vfade.study.estimate.Reach;
import org.v2vfade.study.estimate.Reception;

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

    /**
     * The same attempts at the two points.
     *
     * @param state a word of {@code states.csv}, or {@code all}
     */
    public record Part(String state, Reception subject, Reception baseline) {
        public Contrast errorRate() {
            return Contrast.of(subject.errorSide(), baseline.errorSide());
        }

        public Contrast awareness() {
            return Contrast.of(subject.awarenessSide(), baseline.awarenessSide());
        }
    }

    public Part everyState() {
        return new Part(
                "all",
                subject.summary().reach().everyState().whole(),
                baseline.summary().reach().everyState().whole());
    }

    /** Each state that both points have, over the whole range. */
    public List<Part> states() {
        return parts(curve -> List.of(curve.whole())).toList();
    }

    /** Each bin that both points have: in each of those states, and then in all together. */
    public List<Part> bins() {
        return Stream.concat(
                        parts(Reach.Curve::bins),
                        zip(
                                "all",
                                subject.summary().reach().bins(),
                                baseline.summary().reach().bins()))
                .toList();
    }

    private Stream<Part> parts(Function<Reach.Curve, List<Reception>> wanted) {
        Map<Obstacle, Reach.Curve> theirs = baseline.summary().reach().byState();
        return subject.summary().reach().byState().entrySet().stream()
                .flatMap(own -> Stream.ofNullable(theirs.get(own.getKey()))
                        .flatMap(other -> zip(own.getKey().word(), wanted.apply(own.getValue()), wanted.apply(other))));
    }

    private static Stream<Part> zip(String state, List<Reception> ours, List<Reception> theirs) {
        return IntStream.range(0, Math.min(ours.size(), theirs.size()))
                .mapToObj(i -> new Part(state, ours.get(i), theirs.get(i)))
                .filter(part -> part.subject.toMetres() == part.baseline.toMetres());
    }
}

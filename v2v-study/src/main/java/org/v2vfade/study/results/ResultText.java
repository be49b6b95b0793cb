package org.v2vfade.study.results;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.v2vfade.scenario.SweepPoint;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.study.estimate.Interval;
import org.v2vfade.study.estimate.Metric;
import org.v2vfade.study.files.Columns;
import org.v2vfade.study.files.TextTable;

/** The main results as tables for people, with up to so many sweep points or comparisons. */
public record ResultText(Findings findings, int mostRows) {
    public TextTable errorRates() {
        Columns<Finding> columns = new Columns<Finding>()
                .addAll(findings.plan().sweptKeys(), found -> findings.plan().fullLabels(found.point()))
                .add("attempts", found -> found.summary().losses().attempts())
                .add("received", found -> found.summary().losses().count(Fate.RECEIVED))
                .addAll(estimate("PER"), Finding::errorRate);
        if (findings.points().stream().anyMatch(found -> !Double.isNaN(found.theory()))) {
            columns.add("theory", Finding::theory);
        }
        return columns.table(findings.points().stream().limit(mostRows));
    }

    public TextTable comparisons() {
        return pairs().addAll(
                        estimate("PER difference"), pair -> pair.contrast().difference())
                .addAll(estimate("PER ratio"), pair -> pair.contrast().ratio())
                .table(findings.pairings().stream().limit(mostRows));
    }

    /** Empty unless some comparison has links in several states. */
    public TextTable stateComparisons() {
        Columns<Pairing.Part> columns = new Columns<Pairing.Part>()
                .add("state", Pairing.Part::state)
                .addAll(estimate("PER ratio"), part -> part.errorRate().ratio())
                .add("awareness", part -> part.awareness().first())
                .addAll(estimate("difference"), part -> part.awareness().difference());
        TextTable table = new TextTable();
        if (findings.pairings().stream().anyMatch(pair -> pair.states().size() > 1)) {
            table.row(findings.plan().sweptKeys(), columns.headings());
            for (Pairing pair : findings.pairings().stream().limit(mostRows).toList()) {
                pair.states().forEach(part -> table.row(pair.subject().point().readableLabels(), columns.cells(part)));
            }
        }
        return table;
    }

    private TextTable ages() {
        return labels().addAll(estimate("mean age (s)"), found -> Metric.AOI_MEAN.of(found.summary()))
                .add("blackout", found -> Metric.BLACKOUT.of(found.summary()).value())
                .add(
                        "never heard",
                        found -> Metric.NEVER_HEARD.of(found.summary()).value())
                .table(findings.points().stream().limit(mostRows));
    }

    public TextTable ageComparisons() {
        return pairs().addAll(
                        estimate("age difference (s)"),
                        pair -> pair.in(Metric.AOI_MEAN).difference())
                .addAll(
                        estimate("blackout difference"),
                        pair -> pair.in(Metric.BLACKOUT).difference())
                .table(findings.pairings().stream().limit(mostRows));
    }

    /** All the tables that a terminal shows, with an empty line between two. */
    public String all() {
        return Stream.of(errorRates(), comparisons(), stateComparisons(), ages(), ageComparisons())
                .filter(table -> table.rows().size() > 1)
                .map(TextTable::toString)
                .collect(Collectors.joining(System.lineSeparator()));
    }

    private Columns<Finding> labels() {
        return new Columns<Finding>()
                .addAll(findings.plan().sweptKeys(), found -> found.point().readableLabels());
    }

    private Columns<Pairing> pairs() {
        return new Columns<Pairing>()
                .addAll(labels(), Pairing::subject)
                .add("against", pair -> findings.channelOf(pair.baseline(), SweepPoint::readableLabels));
    }

    private static Columns<Interval> estimate(String heading) {
        return new Columns<Interval>().add(heading, Interval::value).add("95 % interval", ResultText::ends);
    }

    private static String ends(Interval estimate) {
        if (!estimate.hasInterval()) {
            return "-";
        }
        return TextTable.brief(estimate.low())
                + (Double.isNaN(estimate.high()) ? " or more" : " to " + TextTable.brief(estimate.high()));
    }
}

package org.v2vfade.study.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.v2vfade.scenario.SweepPoint;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.study.estimate.Interval;
import org.v2vfade.study.estimate.Metric;
import org.v2vfade.study.files.TextTable;

/** The main results as tables for people. */
public final class ResultText {
    private ResultText() {}

    public static TextTable errorRates(Findings findings, int mostRows) {
        // The column of the theory is left out if no point has one.
        int columns = findings.points().stream().allMatch(found -> Double.isNaN(found.theory())) ? 4 : 5;
        TextTable table = new TextTable();
        table.row(
                findings.plan().sweptKeys(),
                Arrays.copyOf(new String[] {"attempts", "received", "PER", "95 % interval", "theory"}, columns));
        for (Finding found : findings.points().stream().limit(mostRows).toList()) {
            String[] cells = {
                Long.toString(found.summary().losses().attempts()),
                Long.toString(found.summary().losses().count(Fate.RECEIVED)),
                TextTable.brief(found.errorRate().value()),
                ends(found.errorRate()),
                TextTable.brief(found.theory())
            };
            table.row(findings.plan().fullLabels(found.point()), Arrays.copyOf(cells, columns));
        }
        return table;
    }

    public static TextTable comparisons(Findings findings, int mostRows) {
        TextTable table = new TextTable();
        table.row(
                findings.plan().sweptKeys(),
                "against",
                "PER difference",
                "95 % interval",
                "PER ratio",
                "95 % interval");
        findings.pairings().stream()
                .limit(mostRows)
                .forEach(pair -> table.row(
                        pair.subject().point().readableLabels(),
                        findings.channelOf(pair.baseline(), SweepPoint::readableLabels),
                        TextTable.brief(pair.contrast().difference().value()),
                        ends(pair.contrast().difference()),
                        TextTable.brief(pair.contrast().ratio().value()),
                        ends(pair.contrast().ratio())));
        return table;
    }

    /** Empty unless some comparison has links in several states. */
    public static TextTable stateComparisons(Findings findings, int mostRows) {
        TextTable table = new TextTable();
        if (findings.pairings().stream().anyMatch(pair -> pair.states().size() > 1)) {
            table.row(
                    findings.plan().sweptKeys(),
                    "state",
                    "PER ratio",
                    "95 % interval",
                    "awareness",
                    "difference",
                    "95 % interval");
            findings.pairings().stream()
                    .limit(mostRows)
                    .forEach(pair -> pair.states()
                            .forEach(part -> table.row(
                                    pair.subject().point().readableLabels(),
                                    part.state(),
                                    TextTable.brief(part.errorRate().ratio().value()),
                                    ends(part.errorRate().ratio()),
                                    TextTable.brief(part.subject().awareness().value()),
                                    TextTable.brief(
                                            part.awareness().difference().value()),
                                    ends(part.awareness().difference()))));
        }
        return table;
    }

    private static TextTable ages(Findings findings) {
        TextTable table = new TextTable();
        table.row(findings.plan().sweptKeys(), "mean age (s)", "95 % interval", "blackout", "never heard");
        for (Finding found : findings.points()) {
            Interval age = Metric.AOI_MEAN.of(found.summary());
            table.row(
                    found.point().readableLabels(),
                    TextTable.brief(age.value()),
                    ends(age),
                    TextTable.brief(Metric.BLACKOUT.of(found.summary()).value()),
                    TextTable.brief(Metric.NEVER_HEARD.of(found.summary()).value()));
        }
        return table;
    }

    public static TextTable ageComparisons(Findings findings, int mostRows) {
        TextTable table = new TextTable();
        table.row(
                findings.plan().sweptKeys(),
                "against",
                "age difference (s)",
                "95 % interval",
                "blackout difference",
                "95 % interval");
        for (Pairing pair : findings.pairings().stream().limit(mostRows).toList()) {
            Interval age = pair.in(Metric.AOI_MEAN).difference();
            Interval blackout = pair.in(Metric.BLACKOUT).difference();
            table.row(
                    pair.subject().point().readableLabels(),
                    findings.channelOf(pair.baseline(), SweepPoint::readableLabels),
                    TextTable.brief(age.value()),
                    ends(age),
                    TextTable.brief(blackout.value()),
                    ends(blackout));
        }
        return table;
    }

    /** All the tables that a terminal shows, with an empty line between two. */
    public static String all(Findings findings) {
        boolean compares = !findings.pairings().isEmpty();
        List<TextTable> tables = new ArrayList<>(List.of(errorRates(findings, Integer.MAX_VALUE)));
        if (compares) {
            tables.add(comparisons(findings, Integer.MAX_VALUE));
            tables.add(stateComparisons(findings, Integer.MAX_VALUE));
        }
        tables.add(ages(findings));
        if (compares) {
            tables.add(ageComparisons(findings, Integer.MAX_VALUE));
        }
        return tables.stream()
                .filter(table -> !table.rows().isEmpty())
                .map(TextTable::toString)
                .collect(Collectors.joining(System.lineSeparator()));
    }

    private static String ends(Interval estimate) {
        if (!estimate.hasInterval()) {
            return "-";
        }
        return TextTable.brief(estimate.low())
                + (Double.isNaN(estimate.high()) ? " or more" : " to " + TextTable.brief(estimate.high()));
    }
}

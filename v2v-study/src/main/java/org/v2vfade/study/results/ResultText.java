package org.v2vfade.study.results;

import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.study.estimate.Interval;
import org.v2vfade.study.files.TextTable;
import org.v2vfade.study.scenario.SweepPoint;

/** The main results as tables for people. */
public final class ResultText {
    private ResultText() {}

    public static TextTable errorRates(Findings findings, int mostRows) {
        TextTable table = new TextTable();
        table.row(findings.plan().sweptKeys(), "attempts", "received", "PER", "95 % interval", "theory");
        findings.points().stream()
                .limit(mostRows)
                .forEach(found -> table.row(
                        found.point().readableLabels(),
                        Long.toString(found.summary().losses().attempts()),
                        Long.toString(found.summary().losses().count(Fate.RECEIVED)),
                        TextTable.brief(found.errorRate().value()),
                        ends(found.errorRate()),
                        TextTable.brief(found.theory())));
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

    private static String ends(Interval estimate) {
        if (!estimate.hasInterval()) {
            return "-";
        }
        return TextTable.brief(estimate.low())
                + (Double.isNaN(estimate.high()) ? " or more" : " to " + TextTable.brief(estimate.high()));
    }
}

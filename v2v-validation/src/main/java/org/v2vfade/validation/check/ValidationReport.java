package org.v2vfade.validation.check;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.v2vfade.report.plot.Page;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.SweepPoint;
import org.v2vfade.sim.channel.LinkChannel;
import org.v2vfade.study.files.Csv;
import org.v2vfade.study.files.Staging;
import org.v2vfade.study.files.TextTable;
import org.v2vfade.study.results.Reporter;

/** Compares each channel of a link scenario with its closed forms. */
public final class ValidationReport {
    private ValidationReport() {}

    /**
     * Writes the page, the table and the plots into a folder, prints the verdicts, and returns whether every check
     * held.
     */
    public static boolean write(Plan whole, Path folder, PrintWriter console, Consumer<String> warn)
            throws IOException {
        Plan plan = whole.distinctLinks("validate", scenario -> scenario.radio().antennas());
        Page page = new Page("Validation: " + plan.name(), warn);
        Map<List<Object>, List<PerformanceChecks.Setting>> settings = whole.points().stream()
                .collect(Collectors.groupingBy(
                        ValidationReport::link,
                        Collectors.mapping(
                                point -> new PerformanceChecks.Setting(
                                        point.scenario()
                                                .topology()
                                                .link()
                                                .orElseThrow()
                                                .meanSnr(),
                                        point.scenario().radio().outageSnr()),
                                Collectors.toList())));
        plan.points().stream()
                .flatMap(point -> LinkChannel.whyNotCombined(point.scenario()).stream())
                .distinct()
                .forEach(warn);
        boolean missed = false;
        try (Staging staging = new Staging(folder)) {
            staging.own().claim(List.of("validation.csv", Reporter.FILE_NAME));
            try (Csv csv = new Csv(staging.file("validation.csv"))) {
                csv.row(
                        plan.sweptKeys(),
                        "statistic",
                        "level_db",
                        "lag_s",
                        "simulated",
                        "theory",
                        "error",
                        "tolerance",
                        "result",
                        "mean_snr_db");
                for (int i = 0; i < plan.points().size(); i++) {
                    SweepPoint point = plan.points().get(i);
                    ValidationView view = new ValidationView(new Validation(
                            point.scenario(), point.traits(), settings.getOrDefault(link(point), List.of())));
                    console.println(TextTable.printable(plan.describe(point)));
                    view.table().print(console);
                    console.println(view.verdict() + "\n");
                    page.heading(plan.describe(point))
                            .lead(view.verdict())
                            .figures(view.figures(plan.points().size() == 1 ? "" : "-" + (i + 1)))
                            .table(view.table());
                    for (Check check : view.validation().checks()) {
                        boolean level = check.statistic().atLevels();
                        boolean snr = check.statistic().atSnrs();
                        csv.row(
                                point.labels(),
                                check.statistic().name().toLowerCase(Locale.ROOT),
                                level ? check.at() : Double.NaN,
                                level || snr ? Double.NaN : check.at(),
                                check.simulated(),
                                check.theory(),
                                check.error(),
                                check.compared() ? check.tolerance() : Double.NaN,
                                check.verdict(),
                                snr ? check.at() : Double.NaN);
                        missed |= check.missed();
                    }
                }
            }
            page.writeSvgs(staging);
            page.write(staging);
            staging.publish();
        }
        return !missed;
    }

    private static List<Object> link(SweepPoint point) {
        return point.link(point.scenario().radio().antennas());
    }
}

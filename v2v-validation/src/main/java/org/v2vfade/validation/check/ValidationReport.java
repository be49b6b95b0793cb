package org.v2vfade.validation.check;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.v2vfade.report.plot.Page;
import org.v2vfade.report.plot.Sheets;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.SweepPoint;
import org.v2vfade.sim.channel.LinkChannel;
import org.v2vfade.study.files.Columns;
import org.v2vfade.study.files.Csv;
import org.v2vfade.study.files.TextTable;

/** Compares each channel of a link scenario with its closed forms. */
public final class ValidationReport {
    private static final String NAME = "validation.csv";
    private static final Columns<Check> COLUMNS = new Columns<Check>()
            .add("statistic", check -> check.statistic().name().toLowerCase(Locale.ROOT))
            .add("level_db", check -> check.statistic().atLevels() ? check.at() : Double.NaN)
            .add("lag_s", check -> check.statistic().atLags() ? check.at() : Double.NaN)
            .addAll(Check.VALUES, check -> check)
            .add("mean_snr_db", check -> check.statistic().atSnrs() ? check.at() : Double.NaN);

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
                        ValidationReport::link, Collectors.mapping(ValidationReport::setting, Collectors.toList())));
        plan.points().stream()
                .flatMap(point -> LinkChannel.whyNotCombined(point.scenario()).stream())
                .distinct()
                .forEach(warn);
        List<Check> all = new ArrayList<>();
        Sheets.write(folder, page, console, sheets -> {
            sheets.staging().own().claim(List.of(NAME));
            try (Csv csv = new Csv(sheets.staging().file(NAME))) {
                csv.row(plan.sweptKeys(), COLUMNS.headings());
                for (int i = 0; i < plan.points().size(); i++) {
                    SweepPoint point = plan.points().get(i);
                    ValidationView view = new ValidationView(new Validation(
                            point.scenario(), point.traits(), settings.getOrDefault(link(point), List.of())));
                    console.println(TextTable.printable(plan.describe(point)));
                    console.println(view.table() + view.verdict() + "\n");
                    page.heading(plan.describe(point))
                            .lead(view.verdict())
                            .figures(view.figures(plan.points().size() == 1 ? "" : "-" + (i + 1)))
                            .table(view.table());
                    view.validation().checks().forEach(check -> csv.row(point.labels(), COLUMNS.cells(check)));
                    all.addAll(view.validation().checks());
                }
            }
        });
        return all.stream().noneMatch(Check::missed);
    }

    private static PerformanceChecks.Setting setting(SweepPoint point) {
        return new PerformanceChecks.Setting(
                point.scenario().link().meanSnr(), point.scenario().radio().outageSnr());
    }

    private static List<Object> link(SweepPoint point) {
        return point.link(point.scenario().radio().antennas());
    }
}

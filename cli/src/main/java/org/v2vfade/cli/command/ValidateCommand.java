package org.v2vfade.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.v2vfade.cli.output.Csv;
import org.v2vfade.cli.output.Staging;
import org.v2vfade.cli.output.TextTable;
import org.v2vfade.cli.plot.Page;
import org.v2vfade.cli.scenario.Study;
import org.v2vfade.cli.scenario.SweepPoint;
import org.v2vfade.cli.validate.Check;
import org.v2vfade.cli.validate.Validation;
import org.v2vfade.cli.validate.ValidationView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code v2vfade validate}. */
@Command(name = "validate", description = "Compare a link scenario's channel with its closed forms. Exits 1 on a miss.")
public final class ValidateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioOptions scenario;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write. Default: results/<scenario's file name>-validation.")
    private @Nullable Path out;

    @Override
    public Integer call() throws IOException {
        Study study = scenario.read().distinctLinks("validate");
        Path folder = scenario.folder(out, "-validation");
        PrintWriter console = spec.commandLine().getOut();
        Page page = new Page("Validation: " + study.name());
        boolean missed = false;
        try (Staging staging = new Staging(folder)) {
            try (Csv csv = new Csv(staging.file("validation.csv"))) {
                csv.row(
                        study.sweptKeys(),
                        "statistic",
                        "level_db",
                        "lag_s",
                        "simulated",
                        "theory",
                        "error",
                        "tolerance",
                        "result");
                for (int i = 0; i < study.points().size(); i++) {
                    SweepPoint point = study.points().get(i);
                    ValidationView view = new ValidationView(new Validation(point.scenario()));
                    console.println(TextTable.printable(study.describe(point)));
                    view.table().print(console);
                    console.println(view.verdict() + "\n");
                    page.heading(study.describe(point))
                            .lead(view.verdict())
                            .figures(view.figures(study.points().size() == 1 ? "" : "-" + (i + 1)))
                            .table(view.table());
                    for (Check check : view.validation().checks()) {
                        boolean level = check.statistic().atLevels();
                        csv.row(
                                point.labels(),
                                check.statistic().name().toLowerCase(Locale.ROOT),
                                level ? check.at() : Double.NaN,
                                level ? Double.NaN : check.at(),
                                check.simulated(),
                                check.theory(),
                                check.error(),
                                check.compared() ? check.tolerance() : Double.NaN,
                                check.verdict());
                        missed |= check.missed();
                    }
                }
            }
            page.writeSvgs(staging);
            page.write(staging);
            staging.publish();
        }
        spec.commandLine().getErr().println("Wrote " + Page.NAME + ", validation.csv and the plots to " + folder);
        return missed ? 1 : 0;
    }
}

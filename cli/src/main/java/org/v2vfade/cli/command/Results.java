package org.v2vfade.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.v2vfade.cli.output.PointResult;
import org.v2vfade.cli.output.RunTables;
import org.v2vfade.cli.output.Staging;
import org.v2vfade.cli.output.TextTable;
import org.v2vfade.cli.report.RunReport;
import org.v2vfade.cli.scenario.Source;
import org.v2vfade.cli.scenario.Study;
import org.v2vfade.cli.study.Bundle;
import org.v2vfade.cli.study.Share;
import org.v2vfade.cli.study.UnitLog;
import org.v2vfade.sim.metrics.Summary;
import picocli.CommandLine.Model.CommandSpec;

/** The end of a run: its table on the terminal, and its files in a folder. The wall time counts from its making. */
record Results(CommandSpec spec, Path folder, long startNanos) {
    Results(CommandSpec spec, Path folder) {
        this(spec, folder, System.nanoTime());
    }

    void publish(Study study, List<Summary> summaries, Staging staging) throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        List<PointResult> results = PointResult.of(study, summaries);
        RunTables tables = new RunTables(study, results);
        out.println(TextTable.printable(study.name()));
        tables.errorRates().print(out);
        tables.warnings().forEach(warning -> err.println("warning: " + TextTable.printable(warning)));
        tables.write(staging);
        RunReport.of(study, results, tables.warnings()).write(staging);
        tables.publish(staging, folder, (System.nanoTime() - startNanos) / 1e9);
        tellWhere(staging);
    }

    void publish(Share share, Source source, Study study, UnitLog finished, Staging staging) throws IOException {
        if (share.index() == 1) {
            // Without its plugins: merging should run no code that the user has not named.
            Bundle.pack(new Source(source.file(), source.assignments(), List.of()), study, staging.file(Share.BUNDLE));
        }
        share.save(study, finished, staging.file(share.name() + ".units"));
        staging.publish();
        tellWhere(staging);
    }

    private void tellWhere(Staging staging) {
        spec.commandLine().getErr().println("Wrote " + String.join(", ", staging.names()) + " to " + folder);
    }
}

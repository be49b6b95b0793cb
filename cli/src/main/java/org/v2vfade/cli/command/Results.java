package org.v2vfade.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.v2vfade.cli.output.OwnFiles;
import org.v2vfade.cli.output.PacketTable;
import org.v2vfade.cli.output.PointResult;
import org.v2vfade.cli.output.RunTables;
import org.v2vfade.cli.output.Staging;
import org.v2vfade.cli.output.TextTable;
import org.v2vfade.cli.plot.Page;
import org.v2vfade.cli.report.RunReport;
import org.v2vfade.cli.scenario.Study;
import org.v2vfade.sim.input.BadInputException;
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
        try {
            RunReport.of(study, results, tables.warnings()).write(staging);
        } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
            staging.withdraw(Page.NAME);
            err.println("warning: the tables are complete, but " + Page.NAME + " could not be made: "
                    + TextTable.printable(BadInputException.shorten(e.toString(), 500, "...")));
        }
        tables.publish(staging, Page.NAME, (System.nanoTime() - startNanos) / 1e9);
        tellWhere(staging);
    }

    /** Refuses, before any work, to write a study's results over anyone else's files. */
    OwnFiles claim(Study study, boolean packets) throws IOException {
        OwnFiles own = new OwnFiles(folder, study.inputs());
        own.claim(RunTables.names(study));
        own.claim(packets ? List.of(Page.NAME, PacketTable.NAME) : List.of(Page.NAME));
        return own;
    }

    void publish(Staging staging) throws IOException {
        staging.publish();
        tellWhere(staging);
    }

    private void tellWhere(Staging staging) {
        spec.commandLine().getErr().println("Wrote " + String.join(", ", staging.names()) + " to " + folder);
    }
}

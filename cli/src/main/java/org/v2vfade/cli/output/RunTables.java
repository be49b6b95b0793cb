package org.v2vfade.cli.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.v2vfade.cli.scenario.Study;
import org.v2vfade.cli.scenario.SweepPoint;
import org.v2vfade.sim.metrics.Estimate;
import org.v2vfade.sim.metrics.Ratio;
import org.v2vfade.sim.metrics.Summary;
import org.v2vfade.sim.metrics.Tally;

/** The tables of {@code run}. */
public final class RunTables {
    /** The format of a results folder. It rises only if a reader of the old one would be misled. */
    private static final int FORMAT = 1;

    private static final String PRR = "prr.csv";
    private static final String RECORD = "run.json";

    private final Study study;
    private final List<Summary> summaries;

    public RunTables(Study study, List<Summary> summaries) {
        this.study = study;
        this.summaries = summaries;
    }

    public void print(PrintWriter out) {
        TextTable table = new TextTable();
        table.row(study.sweptKeys(), "attempts", "received", "PER", "95 % interval", "theory");
        forEach((point, summary) -> {
            Estimate per = summary.errorRate();
            table.row(
                    point.labels(),
                    Long.toString(summary.attempts()),
                    Long.toString(summary.received()),
                    TextTable.brief(per.value()),
                    TextTable.brief(per.low()) + " to " + TextTable.brief(per.high()),
                    TextTable.brief(summary.theoryErrorRate()));
        });
        out.println(TextTable.printable(study.name()));
        table.print(out);
    }

    /** Writes the tables and the record of the run, and moves them into the folder with what is staged already. */
    public void publish(Staging staging, Path folder, double wallSeconds) throws IOException {
        summary(staging.file("summary.csv"));
        if (study.hasNetwork()) {
            reception(staging.file(PRR));
        }
        Map<String, Object> run = new LinkedHashMap<>();
        run.put("format", FORMAT);
        run.put("version", Version.TEXT);
        run.put("wall_time_s", Math.round(wallSeconds * 1000) / 1000.0);
        run.put("vehicles", study.vehicles());
        run.put("scenario", study.resolved());
        Files.writeString(staging.file(RECORD), Json.of(run));
        boolean earlierRun = Files.exists(folder.resolve(RECORD));
        staging.publish();
        // An earlier run's table would pass for one of this run.
        for (String name : List.of(PRR, PacketTable.NAME)) {
            if (earlierRun && !staging.names().contains(name)) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
    }

    private void summary(Path file) {
        try (Csv csv = new Csv(file)) {
            csv.row(study.sweptKeys(), "attempts", "received", "per", "per_low", "per_high", "per_theory");
            forEach((point, summary) -> {
                Estimate per = summary.errorRate();
                csv.row(
                        point.labels(),
                        summary.attempts(),
                        summary.received(),
                        per.value(),
                        per.low(),
                        per.high(),
                        summary.theoryErrorRate());
            });
        }
    }

    private void reception(Path file) {
        try (Csv csv = new Csv(file)) {
            csv.row(study.sweptKeys(), "from_m", "to_m", "attempts", "received", "prr");
            forEach((point, summary) -> {
                for (int i = 0; i < summary.bins().size(); i++) {
                    Ratio bin = summary.bins().get(i);
                    csv.row(
                            point.labels(),
                            i * Tally.BIN_METRES,
                            summary.binEndMetres(i),
                            bin.denominator(),
                            bin.numerator(),
                            bin.value());
                }
            });
        }
    }

    private void forEach(BiConsumer<SweepPoint, Summary> action) {
        for (int i = 0; i < summaries.size(); i++) {
            action.accept(study.points().get(i), summaries.get(i));
        }
    }
}

package org.v2vfade.study.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.SweepPoint;
import org.v2vfade.scenario.document.Json;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.study.files.OwnFiles;
import org.v2vfade.study.files.Staging;
import org.v2vfade.study.files.Version;

/** A folder of results: the tables, the report, and the record that vouches for them. */
public final class ResultsFolder {
    /** It rises only if a reader of the old format would be misled. */
    private static final int FORMAT = 1;

    private ResultsFolder() {}

    /** Refuses, before any work, to write a plan's results over anyone else's files. */
    public static OwnFiles claim(Path folder, Plan plan, boolean packets) throws IOException {
        List<String> names =
                new ArrayList<>(RunTables.of(plan).map(RunTables::fileName).toList());
        names.add(OwnFiles.RECORD);
        Reporter.find().ifPresent(reporter -> names.addAll(reporter.fileNames(plan)));
        if (packets) {
            names.add(PacketTable.NAME);
        }
        OwnFiles own = new OwnFiles(folder, plan.inputs());
        own.claim(names);
        return own;
    }

    public static void stageTables(Findings findings, Staging staging) {
        RunTables.of(findings.plan()).forEach(table -> table.write(findings, staging.file(table.fileName())));
    }

    /** Stages the page, and its figures if the scenario asks for them. */
    public static void stageReport(Findings findings, Reporter reporter, Staging staging, Consumer<String> warn)
            throws IOException {
        Files.writeString(
                staging.file(Reporter.FILE_NAME),
                reporter.page(findings, findings.plan().wantsFigures() ? staging : null, warn));
    }

    /** The same, but a report that cannot be made does not cost the tables. */
    public static void tryToStageReport(Findings findings, Reporter reporter, Staging staging, Consumer<String> warn) {
        List<String> before = List.copyOf(staging.names());
        try {
            stageReport(findings, reporter, staging, warn);
        } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
            List.copyOf(staging.names()).stream()
                    .filter(name -> !before.contains(name))
                    .forEach(staging::withdraw);
            warn.accept("the tables are complete, but " + Reporter.FILE_NAME + " could not be made: "
                    + BadInputException.shorten(
                            e instanceof BadInputException ? String.valueOf(e.getMessage()) : e.toString(),
                            500,
                            "..."));
        }
    }

    /**
     * Adds the record of the run, moves everything that is staged into the folder, and clears an earlier run away. If
     * it is to keep them and the folder holds the same tables, their packets and the like stay.
     */
    public static void publish(Plan plan, Staging staging, double wallSeconds, boolean keep) throws IOException {
        Map<String, String> sums = staging.checksums();
        Path record = staging.file(OwnFiles.RECORD);
        staging.publish(() -> {
            Map<String, String> earlier = staging.own().recorded();
            List<String> stale = staging.own().ownAmong(earlier.keySet());
            stale.removeAll(sums.keySet());
            if (keep && earlier.entrySet().containsAll(only(sums, true).entrySet())) {
                earlier.keySet().retainAll(stale);
                sums.putAll(earlier);
                stale.removeAll(earlier.keySet());
            }
            Map<String, Object> run = new LinkedHashMap<>();
            run.put("format", FORMAT);
            run.put("version", Version.TEXT);
            run.put("wall_time_s", Math.round(wallSeconds * 1000) / 1000.0);
            if (plan.vehicles() > 0) {
                run.put("vehicles", plan.vehicles());
            }
            run.put(OwnFiles.TABLES, only(sums, true));
            run.put(OwnFiles.FILES, only(sums, false));
            run.put(
                    "channels",
                    plan.points().stream()
                            .map(SweepPoint::channelKeys)
                            .distinct()
                            .toList());
            run.put("scenario", plan.resolved());
            Files.writeString(record, Json.of(run));
            return stale;
        });
    }

    private static Map<String, String> only(Map<String, String> sums, boolean tables) {
        Map<String, String> some = new LinkedHashMap<>(sums);
        some.keySet().removeIf(name -> name.endsWith(".csv") != tables);
        return some;
    }
}

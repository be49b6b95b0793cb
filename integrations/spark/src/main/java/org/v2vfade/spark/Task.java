package org.v2vfade.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkFiles;
import org.v2vfade.cli.study.Bundle;
import org.v2vfade.cli.study.Fingerprint;
import org.v2vfade.cli.study.Progress;
import org.v2vfade.cli.study.Unit;
import org.v2vfade.cli.study.Worker;
import org.v2vfade.sim.channel.ModelFailure;
import org.v2vfade.sim.input.BadInputException;

/** What an executor does with some units. Each executor reads the study once, from the bundle that Spark has brought. */
record Task(String bundle, TreeMap<String, String> fingerprint)
        implements org.apache.spark.api.java.function.Function<int[], Task.Result> {
    private static final Map<String, Worker> WORKERS = new ConcurrentHashMap<>();

    /** Each unit's outcome, or else a failure that trying again would not mend. */
    record Result(List<byte[]> outcomes, String failure) implements Serializable {}

    /** The units are pairs of a point and a replication. */
    @Override
    public Result call(int[] units) {
        try {
            Worker worker = WORKERS.computeIfAbsent(bundle, unused -> load());
            List<byte[]> outcomes = new ArrayList<>();
            for (int i = 0; i < units.length; i += 2) {
                outcomes.add(worker.run(new Unit(units[i], units[i + 1]), new Progress() {})
                        .outcome());
            }
            return new Result(outcomes, "");
        } catch (ModelFailure | BadInputException e) {
            return new Result(List.of(), String.valueOf(e.getMessage()));
        }
    }

    private Worker load() {
        try {
            Path folder = Files.createTempDirectory(
                    Path.of(SparkFiles.getRootDirectory()).toAbsolutePath(), "study");
            return new Worker(
                    Bundle.unpack(Path.of(SparkFiles.get(bundle)), folder, List.of(), new Fingerprint(fingerprint)),
                    null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

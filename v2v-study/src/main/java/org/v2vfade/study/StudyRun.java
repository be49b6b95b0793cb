package org.v2vfade.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.io.function.IOFunction;
import org.jspecify.annotations.Nullable;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.StudyInput;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.metrics.PacketLog;
import org.v2vfade.study.estimate.PacketDependence;
import org.v2vfade.study.estimate.Summary;
import org.v2vfade.study.files.OwnFiles;
import org.v2vfade.study.files.Staging;
import org.v2vfade.study.results.Findings;
import org.v2vfade.study.results.Overview;
import org.v2vfade.study.results.PacketTable;
import org.v2vfade.study.results.Reporter;
import org.v2vfade.study.results.ResultsFolder;
import org.v2vfade.study.run.Bundle;
import org.v2vfade.study.run.Checkpoint;
import org.v2vfade.study.run.Cluster;
import org.v2vfade.study.run.Engine;
import org.v2vfade.study.run.Fingerprint;
import org.v2vfade.study.run.LocalEngine;
import org.v2vfade.study.run.Shard;
import org.v2vfade.study.run.StudyRunner;
import org.v2vfade.study.run.Unit;
import org.v2vfade.study.run.UnitLog;
import org.v2vfade.study.run.UnitStore;
import org.v2vfade.study.run.Worker;

/** One run of a study: in memory, into a folder, or of one shard. */
final class StudyRun {
    private final StudyInput input;
    private final RunSettings settings;
    private final Listeners listeners;

    StudyRun(StudyInput input, RunSettings settings) {
        this.input = input;
        this.settings = settings;
        listeners = new Listeners(settings.listeners, settings.cancelled);
    }

    /** The plan's plugins are closed afterwards. */
    private <T> T withPlan(IOFunction<Plan, T> work) throws IOException {
        try (Plan plan = input.read()) {
            PacketDependence.warnings(plan).forEach(listeners::warn);
            return work.apply(plan);
        }
    }

    String overview() throws IOException {
        return withPlan(plan -> new Overview(plan).table().toString());
    }

    StudyResult whole() throws IOException {
        refuseClashes(false);
        Path folder = settings.folder;
        if (folder == null) {
            return withPlan(this::unsaved);
        }
        Reporter.find().ifPresent(Reporter::prepare);
        return withPlan(plan -> saved(plan, folder));
    }

    Path shard(Shard shard) throws IOException {
        refuseClashes(true);
        return withPlan(plan -> shard(plan, shard, Objects.requireNonNull(settings.folder)));
    }

    private void refuseClashes(boolean shard) {
        if (settings.packets && (settings.spark != null || shard)) {
            throw new BadInputException(
                    "--packets cannot go with --spark or --shard: executors and shards return summaries, not packets,"
                            + " which would be too many to gather. Run a few replications locally instead");
        }
        if (settings.folder == null && (settings.packets || settings.resume || settings.spark != null || shard)) {
            throw new BadInputException("packets, resuming, Spark and shards need a folder: call saveTo");
        }
        if (!settings.packetListeners.isEmpty() && (settings.resume || settings.spark != null)) {
            throw new BadInputException("a listener for packets would miss those of a resumed run, and all on Spark");
        }
        if (!input.providers().isEmpty() && (settings.resume || settings.spark != null || shard)) {
            throw new BadInputException(
                    "resuming, Spark and shards cannot vouch for a provider that is an object: put it in a jar, and call plugin");
        }
    }

    private StudyResult unsaved(Plan plan) {
        try (Engine engine = new LocalEngine(new Worker(plan, null, this::packetLog), settings.threads)) {
            return listeners.announce(
                    Findings.of(plan, new StudyRunner(plan, UnitStore.inMemory(), null).run(engine, listeners)), null);
        }
    }

    private StudyResult saved(Plan plan, Path folder) throws IOException {
        OwnFiles own = ResultsFolder.claim(folder, plan, settings.packets);
        Fingerprint fingerprint = Fingerprint.of(plan, settings.packets);
        try (Checkpoint checkpoint = new Checkpoint(folder, fingerprint, settings.resume, listeners::note)) {
            PacketTable table = settings.packets ? new PacketTable(plan, checkpoint.folder()) : null;
            List<Summary> summaries;
            try (Engine engine = engine(plan, fingerprint, checkpoint, table)) {
                summaries = new StudyRunner(plan, checkpoint.log(), table).run(engine, listeners);
            }
            StudyResult result;
            try (Staging staging = new Staging(own, checkpoint.folder())) {
                if (table != null) {
                    table.join(summaries, staging.file(PacketTable.NAME));
                }
                result = listeners.publish(Findings.of(plan, summaries), staging, folder);
            }
            checkpoint.finish();
            return result;
        }
    }

    private Path shard(Plan plan, Shard shard, Path folder) throws IOException {
        if (plan.points().stream()
                .anyMatch(point -> Double.isFinite(point.scenario().sampling().precision()))) {
            throw plan.refusal(
                    "--shard needs a fixed number of replications, since no shard can see whether the precision is met");
        }
        Fingerprint fingerprint = Fingerprint.of(plan, false);
        try (Checkpoint checkpoint = new Checkpoint(folder, fingerprint.of(shard), settings.resume, listeners::note)) {
            try (Staging staging = new Staging(new OwnFiles(folder, plan.inputs()), checkpoint.folder())) {
                if (shard.index() == 1) {
                    if (!Bundle.isOne(folder.resolve(Shard.BUNDLE))) {
                        staging.own().claim(List.of(Shard.BUNDLE));
                    }
                    Bundle.packData(plan, fingerprint, staging.file(Shard.BUNDLE));
                }
                String file = shard.name() + ".units";
                if (!UnitLog.isOne(folder.resolve(file))) {
                    staging.own().claim(List.of(file));
                }
                Path units = staging.file(file);
                try (Engine engine = engine(plan, fingerprint, checkpoint, null)) {
                    new StudyRunner(plan, checkpoint.log(), null).run(shard, engine, listeners);
                }
                shard.save(plan, checkpoint.log(), units);
                for (String name : staging.names()) {
                    staging.replace(name);
                }
                listeners.wrote(staging, folder);
            }
            checkpoint.finish();
        }
        return folder;
    }

    private Engine engine(Plan plan, Fingerprint fingerprint, Checkpoint checkpoint, @Nullable PacketTable table)
            throws IOException {
        return settings.spark == null
                ? new LocalEngine(new Worker(plan, table, this::packetLog), settings.threads)
                : Cluster.find().connect(settings.spark, plan, fingerprint, checkpoint.folder());
    }

    private Optional<PacketLog> packetLog(Unit unit) {
        if (settings.packetListeners.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(attempt -> {
            Packet packet = new Packet(unit, attempt);
            synchronized (listeners) {
                settings.packetListeners.forEach(listener -> listener.accept(packet));
            }
        });
    }
}

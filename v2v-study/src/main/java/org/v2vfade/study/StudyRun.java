package org.v2vfade.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.metrics.Summary;
import org.v2vfade.study.files.OwnFiles;
import org.v2vfade.study.files.Staging;
import org.v2vfade.study.results.Findings;
import org.v2vfade.study.results.PacketTable;
import org.v2vfade.study.results.Reporter;
import org.v2vfade.study.results.ResultsFolder;
import org.v2vfade.study.run.Bundle;
import org.v2vfade.study.run.Checkpoint;
import org.v2vfade.study.run.Cluster;
import org.v2vfade.study.run.Engine;
import org.v2vfade.study.run.Fingerprint;
import org.v2vfade.study.run.LocalEngine;
import org.v2vfade.study.run.Share;
import org.v2vfade.study.run.StudyRunner;
import org.v2vfade.study.run.UnitStore;
import org.v2vfade.study.run.Worker;
import org.v2vfade.study.scenario.Plan;
import org.v2vfade.study.scenario.StudyInput;

/** One run of a study: in memory, into a folder, or of one share. */
final class StudyRun {
    private final StudyInput input;
    private final RunSettings settings;
    private final Audience audience;

    StudyRun(StudyInput input, RunSettings settings) {
        this.input = input;
        this.settings = settings;
        audience = new Audience(settings.listeners, settings.cancelled);
    }

    Plan read() {
        Plan plan = input.read();
        plan.warnings().forEach(audience::warn);
        return plan;
    }

    StudyResult whole() throws IOException {
        refuseClashes(false);
        return settings.folder == null ? unsaved() : saved(settings.folder);
    }

    private void refuseClashes(boolean share) {
        if (settings.packets && (settings.spark != null || share)) {
            throw new BadInputException(
                    "--packets cannot go with --spark or --shard: executors and shares return summaries, not packets,"
                            + " which would be too many to gather. Run a few replications locally instead");
        }
        if (settings.folder == null && (settings.packets || settings.resume || settings.spark != null || share)) {
            throw new BadInputException("packets, resuming, Spark and shares need a folder: call saveTo");
        }
        if (!input.providers().isEmpty() && (settings.resume || settings.spark != null || share)) {
            throw new BadInputException(
                    "resuming, Spark and shares cannot vouch for a provider that is an object: put it in a jar, and call plugin");
        }
    }

    private StudyResult unsaved() {
        Plan plan = read();
        try (Engine engine = new LocalEngine(new Worker(plan, null), settings.threads)) {
            return audience.announce(
                    Findings.of(plan, new StudyRunner(plan, UnitStore.inMemory(), null).run(engine, audience)), null);
        }
    }

    private StudyResult saved(Path folder) throws IOException {
        Optional<Reporter> reporter = Reporter.find();
        reporter.ifPresent(Reporter::prepare);
        Plan plan = read();
        OwnFiles own = ResultsFolder.claim(
                folder,
                plan,
                Stream.concat(
                                reporter.map(unused -> Reporter.FILE_NAME).stream(),
                                settings.packets ? Stream.of(PacketTable.NAME) : Stream.empty())
                        .toList());
        Fingerprint fingerprint = Fingerprint.of(plan, settings.packets);
        try (Checkpoint checkpoint = new Checkpoint(folder, fingerprint, settings.resume, audience::note)) {
            PacketTable table = settings.packets ? new PacketTable(plan, checkpoint.folder()) : null;
            List<Summary> summaries;
            try (Engine engine = engine(plan, fingerprint, checkpoint, table)) {
                summaries = new StudyRunner(plan, checkpoint.log(), table).run(engine, audience);
            }
            StudyResult result;
            try (Staging staging = new Staging(own, checkpoint.folder())) {
                if (table != null) {
                    table.join(summaries, staging.file(PacketTable.NAME));
                }
                result = audience.publish(Findings.of(plan, summaries), staging, folder);
            }
            checkpoint.finish();
            return result;
        }
    }

    Path share(Share share) throws IOException {
        refuseClashes(true);
        Path folder = Objects.requireNonNull(settings.folder);
        Plan plan = read();
        if (plan.points().stream()
                .anyMatch(point -> Double.isFinite(point.scenario().sampling().precision()))) {
            throw plan.refusal(
                    "--shard needs a fixed number of replications, since no share can see whether the precision is met");
        }
        Fingerprint fingerprint = Fingerprint.of(plan, false);
        try (Checkpoint checkpoint = new Checkpoint(folder, fingerprint.of(share), settings.resume, audience::note)) {
            try (Staging staging = new Staging(new OwnFiles(folder, plan.inputs()), checkpoint.folder())) {
                if (share.index() == 1) {
                    // Without its plugins: merging should run no code that the user has not named.
                    Bundle.pack(plan, false, staging.file(Share.BUNDLE));
                }
                Path units = staging.file(share.name() + ".units");
                try (Engine engine = engine(plan, fingerprint, checkpoint, null)) {
                    new StudyRunner(plan, checkpoint.log(), null).run(share, engine, audience);
                }
                share.save(plan, checkpoint.log(), units);
                staging.publish();
                audience.wrote(staging, folder);
            }
            checkpoint.finish();
        }
        return folder;
    }

    private Engine engine(Plan plan, Fingerprint fingerprint, Checkpoint checkpoint, @Nullable PacketTable table)
            throws IOException {
        return settings.spark == null
                ? new LocalEngine(new Worker(plan, table), settings.threads)
                : Cluster.find().connect(settings.spark, plan, fingerprint, checkpoint.folder());
    }
}

package org.v2vfade.study.run;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.study.files.Staging;

/**
 * A run's finished replications, kept in a hidden folder beside its results until those are complete. The folder is
 * named after the fingerprint, so a run of something else never disturbs it.
 */
public final class Checkpoint implements AutoCloseable {
    private static final String PREFIX = ".v2vfade-unfinished-";
    private static final String LOG = "units.bin";

    private final Path results;
    private final boolean createdResults;
    private final Path folder;
    private final FileChannel lock;
    private final UnitLog log;
    private final int savedEarlier;
    private final Thread onInterrupt;
    private final Consumer<String> notes;
    private boolean finished;

    /** Unless it is to resume, it runs everything again, but leaves what is saved in case this run fails too. */
    public Checkpoint(Path results, Fingerprint fingerprint, boolean resume, Consumer<String> notes)
            throws IOException {
        this.results = results;
        this.notes = notes;
        createdResults = !Files.exists(results) && !fingerprint.parts().containsKey(Shard.PART);
        // Shards may share a folder, so each looks only at what bears its own name.
        String prefix =
                PREFIX + fingerprint.parts().getOrDefault(Shard.PART, "whole").replace("/", "-of-") + "-";
        Path own = results.resolve(prefix + fingerprint.id());
        folder = resume && !Files.exists(own.resolve(LOG))
                ? another(results, prefix, fingerprint).orElse(own)
                : own;
        Staging.createFolder(results);
        Staging.createFolder(folder);
        lock = lock(folder);
        try {
            if (!Files.exists(folder.resolve(LOG))) {
                UnitLog.create(folder.resolve(LOG), fingerprint);
            }
            log = new UnitLog(folder.resolve(LOG), true);
        } catch (IOException | RuntimeException e) {
            lock.close();
            if (!Files.exists(folder.resolve(LOG))) {
                delete();
            }
            throw e;
        }
        savedEarlier = log.size();
        if (resume) {
            notes.accept(
                    savedEarlier == 0
                            ? "Nothing is saved in " + results + ", so the run starts from the beginning."
                            : "Resuming after " + savedEarlier + " saved replications.");
        } else if (savedEarlier > 0) {
            notes.accept("Starting again, although --resume would reuse " + savedEarlier + " saved replications.");
            log.forget();
        }
        onInterrupt = new Thread(this::tellHowToResume);
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /** The same run as another packaging has begun it. If only a different run is saved here, that is refused. */
    private static Optional<Path> another(Path results, String prefix, Fingerprint fingerprint) throws IOException {
        if (!Files.isDirectory(results)) {
            return Optional.empty();
        }
        List<String> changed = List.of();
        try (DirectoryStream<Path> others = Files.newDirectoryStream(results, prefix + "*")) {
            for (Path other : others) {
                if (Files.exists(other.resolve(LOG))) {
                    try (UnitLog saved = new UnitLog(other.resolve(LOG), false)) {
                        List<String> changes = fingerprint.differences(saved.fingerprint());
                        if (changes.isEmpty()) {
                            return Optional.of(other);
                        }
                        changed = changes;
                    }
                }
            }
        }
        if (!changed.isEmpty()) {
            throw new BadInputException("cannot resume the run in " + results + ", as this has changed: "
                    + String.join("; ", changed) + ". Undo the change, or run without --resume");
        }
        return Optional.empty();
    }

    private static FileChannel lock(Path folder) throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!Staging.tryLock(channel)) {
            channel.close();
            throw new BadInputException("the same run is still going on in " + folder.getParent());
        }
        return channel;
    }

    public UnitLog log() {
        return log;
    }

    /** A place for whatever else the run keeps until it is complete. */
    public Path folder() {
        return folder;
    }

    /** Says that the results are complete, so that nothing here is needed any more. */
    public void finish() {
        finished = true;
    }

    private void tellHowToResume() {
        notes.accept("Stopped with " + Math.max(savedEarlier, log.size())
                + " replications saved. Add --resume to the same command to finish.");
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            log.close();
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException e) {
            // The JVM is stopping, and the hook has the last word.
            return;
        }
        if (finished || savedEarlier + log.size() == 0) {
            delete();
        } else {
            tellHowToResume();
        }
    }

    private void delete() throws IOException {
        Staging.deleteTree(folder);
        if (createdResults) {
            Staging.deleteIfEmpty(results);
        }
    }
}

package org.v2vfade.study;

import java.nio.file.Path;
import java.util.List;
import org.v2vfade.scenario.PastStudy;
import org.v2vfade.study.estimate.PacketDependence;
import org.v2vfade.study.files.Staging;
import org.v2vfade.study.results.Findings;
import org.v2vfade.study.results.ResultsFolder;
import org.v2vfade.study.run.Shards;

/** Joins the shards of a study into the results of the whole run. Immutable: each setting returns a new one. */
public final class Merge {
    private final List<Path> folders;
    private final List<Path> plugins;
    private final List<StudyListener> listeners;

    private Merge(List<Path> folders, List<Path> plugins, List<StudyListener> listeners) {
        this.folders = folders;
        this.plugins = plugins;
        this.listeners = listeners;
    }

    /**
     * Names the shards.
     *
     * @param folders that hold them, at least one
     * @return the merge
     */
    public static Merge of(List<Path> folders) {
        if (folders.isEmpty()) {
            throw new IllegalArgumentException("a merge needs at least one folder");
        }
        return new Merge(List.copyOf(folders), List.of(), List.of());
    }

    /**
     * Adds a jar that the shards were run with. A merge loads no code from a shard.
     *
     * @param jar or a folder of classes
     * @return a changed copy
     */
    public Merge plugin(Path jar) {
        return new Merge(folders, Study.plus(plugins, jar), listeners);
    }

    /**
     * Adds a listener.
     *
     * @param listener it hears of no progress
     * @return a changed copy
     */
    public Merge listener(StudyListener listener) {
        return new Merge(folders, plugins, Study.plus(listeners, listener));
    }

    /**
     * Merges, and writes what a saved run would have written.
     *
     * @param folder made if it is missing
     * @return the result
     * @throws StudyException if a shard is missing, doubled, foreign or damaged
     */
    public StudyResult into(Path folder) {
        return StudyException.around(() -> {
            Listeners news = new Listeners(listeners, () -> false);
            Shards shards = new Shards(folders);
            try (Staging staging = new Staging(folder);
                    PastStudy study = shards.study(staging.scratch().resolve("study"), plugins)) {
                Findings findings = shards.merge(study, staging.scratch().resolve("all.units"));
                ResultsFolder.claim(folder, study.plan(), false);
                PacketDependence.warnings(study.plan()).forEach(news::warn);
                if (!shards.ofThisCode()) {
                    news.note(
                            "note: another build of v2vfade ran these shards, and they keep its counts and its defaults; see CHANGELOG.md");
                }
                return news.publish(findings, staging, folder);
            }
        });
    }
}

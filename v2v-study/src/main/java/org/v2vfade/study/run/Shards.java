package org.v2vfade.study.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.v2vfade.scenario.PastStudy;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.SweepPoint;
import org.v2vfade.scenario.document.Problems;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.run.Replication;
import org.v2vfade.study.estimate.Summary;
import org.v2vfade.study.results.Findings;

/** A complete set of one run's shards, found in some folders. */
public final class Shards {
    /** Earlier formats kept too little of a close-up to draw it. */
    private static final int FORMAT_WITH_CLOSE_UPS = 3;

    private record Found(Shard shard, int format, Fingerprint fingerprint, Path file) {
        List<Object> run() {
            return List.of(fingerprint, shard.count());
        }
    }

    private final SortedMap<Integer, Found> byIndex = new TreeMap<>();
    private final Found model;

    /**
     * Refuses a missing, doubled or foreign shard by name. The run that most of them belong to counts as the right one.
     */
    public Shards(List<Path> folders) throws IOException {
        Problems problems = new Problems();
        List<Found> all = new ArrayList<>();
        for (Path folder : folders) {
            List<Found> found = find(folder);
            if (found.isEmpty()) {
                problems.add(folder + " holds no finished shard"
                        + (Files.isDirectory(folder)
                                ? "; if its run was stopped, finish it with --resume"
                                : ": no such folder"));
            }
            all.addAll(found);
        }
        if (all.isEmpty()) {
            problems.check();
        }
        Map<List<Object>, Long> sizes = all.stream().collect(Collectors.groupingBy(Found::run, Collectors.counting()));
        model = Collections.max(all, Comparator.comparingLong(found -> sizes.getOrDefault(found.run(), 0L)));
        for (Found found : all) {
            List<String> differences = new ArrayList<>(found.fingerprint().differences(model.fingerprint()));
            if (found.shard().count() != model.shard().count()) {
                differences.add("the number of shards");
            }
            Found twin =
                    differences.isEmpty() ? byIndex.putIfAbsent(found.shard().index(), found) : null;
            if (!differences.isEmpty()) {
                problems.add(found.file() + " is foreign: it differs from " + model.file() + " in "
                        + String.join("; ", differences));
            } else if (twin != null) {
                problems.add("shard " + found.shard() + " is doubled: " + twin.file() + " and " + found.file());
            }
        }
        IntStream.rangeClosed(1, model.shard().count())
                .filter(index -> !byIndex.containsKey(index))
                .forEach(index ->
                        problems.add("shard " + new Shard(index, model.shard().count()) + " is missing"));
        problems.check();
    }

    private static List<Found> find(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches("share-.*\\.units"))
                    .sorted()
                    .map(Shards::open)
                    .toList();
        }
    }

    private static Found open(Path file) {
        try (UnitLog log = new UnitLog(file, false)) {
            SortedMap<String, String> parts = new TreeMap<>(log.fingerprint().parts());
            return new Found(
                    Shard.parse(parts.containsKey(Shard.PART) ? parts.remove(Shard.PART) : ""),
                    log.format(),
                    new Fingerprint(parts),
                    file);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(file, "damaged: it does not say which shard it is; run that shard again");
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    /** Whether the shards were run by the code that is running now. */
    public boolean ofThisCode() throws IOException {
        return model.fingerprint().ofThisCode();
    }

    /** Reads the study that shard 1 carries, unpacking it into a folder. */
    public PastStudy study(Path folder, List<Path> plugins) throws IOException {
        Found first = Objects.requireNonNull(byIndex.get(1));
        return Bundle.unpackData(first.file(), first.format(), folder, plugins, model.fingerprint());
    }

    /** Gathers all units in one file, and merges them as a local run does. */
    public Findings merge(PastStudy study, Path file) throws IOException {
        Plan plan = study.plan();
        List<Summary> summaries = summaries(plan, file);
        if (model.format() < FORMAT_WITH_CLOSE_UPS && study.repeatable()) {
            IntStream.range(0, summaries.size())
                    .filter(i -> plan.points().get(i).closeUp())
                    .forEach(i -> recordCloseUp(plan.points().get(i), summaries.get(i)));
        }
        return Findings.of(plan, summaries, study::theory);
    }

    private List<Summary> summaries(Plan plan, Path file) throws IOException {
        UnitLog.create(file, model.fingerprint());
        try (UnitLog all = new UnitLog(file, true)) {
            for (Found found : byIndex.values()) {
                try (UnitLog log = new UnitLog(found.file(), false)) {
                    for (Unit unit : found.shard().units(plan, any -> true)) {
                        if (!log.has(unit)) {
                            throw new BadInputException(
                                    found.file() + " is truncated or damaged; run shard " + found.shard() + " again");
                        }
                        all.add(log.get(unit));
                    }
                }
            }
            return new StudyRunner(plan, all, null)
                    .run(
                            (units, progress, sink) -> {
                                throw new IllegalStateException("the shards do not cover " + units.next());
                            },
                            new Progress() {});
        }
    }

    /** Runs replication 0 again, with the settings that the shards had. The counts stay as they are. */
    private static void recordCloseUp(SweepPoint point, Summary summary) {
        summary.show(
                new Replication(point.scenario(), 0, null, true).run(done -> {}).closeUp());
    }
}

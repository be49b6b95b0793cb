package org.v2vfade.study.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.document.Values;

/**
 * One of some equal parts of a study's units, counted from 1. Units are dealt out in turn, so the shards cost alike.
 */
public record Shard(int index, int count) {
    /** The part of a fingerprint that says which shard it is. */
    static final String PART = "the --shard option";

    /** The study, which shard 1 carries for the merge. */
    public static final String BUNDLE = "share-study.zip";

    private static final int MAX_COUNT = 100_000;

    public static Shard parse(String text) {
        Matcher parts = Pattern.compile("(\\d{1,6})/(\\d{1,6})").matcher(text.strip());
        return checked(
                parts.matches()
                        ? new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
                        : new Shard(0, 0),
                text);
    }

    public static Shard checked(Shard shard, String text) {
        if (shard.index < 1 || shard.index > shard.count || shard.count > MAX_COUNT) {
            throw Values.mustBe("I/N with I from 1 to N, and N up to " + MAX_COUNT, text);
        }
        return shard;
    }

    public String name() {
        return "share-" + index + "-of-" + count;
    }

    /** This shard's units. */
    public Iterable<Unit> units(Plan plan, Predicate<Unit> wanted) {
        int[] replications = plan.points().stream()
                .mapToInt(point -> point.scenario().sampling().replications())
                .toArray();
        long[] before = new long[replications.length];
        Arrays.setAll(before, point -> point == 0 ? 0 : before[point - 1] + replications[point - 1]);
        return Unit.between(
                new int[replications.length],
                replications,
                unit -> (before[unit.point()] + unit.replication()) % count == index - 1 && wanted.test(unit));
    }

    /** Writes this shard's finished units to a file of their own. */
    public void save(Plan plan, UnitLog finished, Path file) throws IOException {
        UnitLog.create(file, finished.fingerprint());
        try (UnitLog log = new UnitLog(file, true)) {
            units(plan, unit -> true).forEach(unit -> log.add(finished.get(unit)));
        }
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}

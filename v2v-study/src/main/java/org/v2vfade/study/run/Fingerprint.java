package org.v2vfade.study.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.document.Json;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.InputFile;
import org.v2vfade.study.files.OwnFiles;
import org.v2vfade.study.files.Version;

/**
 * Digests of all that decides a run's results, each under a name that a message can use. Two runs with one fingerprint
 * can share their replications.
 */
public record Fingerprint(SortedMap<String, String> parts) {
    // The parts' names are stored with saved units, so they must not change.
    private static final String VERSION = "the version of v2vfade";
    private static final String SCENARIO = "the scenario";
    private static final String FILES = "the trace or another file that the scenario names";
    private static final String PLUGINS = "a --plugin jar";
    private static final String LIBRARIES = "a jar that a --plugin's Class-Path names";
    private static final String CODE = "the code of v2vfade";

    /** One for each packaging, as a run may begin in one and end in the other. */
    private static final List<String> JARS = List.of("a jar that v2vfade runs from", "the jar that Spark runs");

    /** Files are known by their content, so a run may be finished in another folder or on another machine. */
    public static Fingerprint of(Plan plan, boolean packets) throws IOException {
        SortedMap<String, String> parts = inputs(plan);
        parts.putAll(plugins(plan.input().plugins()));
        StringBuilder jars = new StringBuilder();
        for (Path home : ClassPath.running(plan)) {
            for (Path file : filesOf(home)) {
                jars.append(OwnFiles.checksum(file));
            }
        }
        // Only the one jar for Spark has a cluster.
        boolean forSpark = Fingerprint.class.getResource("/META-INF/services/" + Cluster.class.getName()) != null;
        parts.put(JARS.get(forSpark ? 1 : 0), ofText(jars.toString()));
        parts.put(CODE, buildId());
        parts.put("the --packets option", Boolean.toString(packets));
        return new Fingerprint(parts);
    }

    private static SortedMap<String, String> inputs(Plan plan) {
        SortedMap<String, String> parts = new TreeMap<>();
        parts.put(VERSION, Version.TEXT);
        parts.put(SCENARIO, ofText(Json.of(plan.resolved())));
        parts.put(
                FILES,
                ofFiles(plan.files().values().stream().map(InputFile::path).toList()));
        plan.files().values().forEach(InputFile::checkUnchanged);
        return parts;
    }

    private static Map<String, String> plugins(List<Path> plugins) {
        return Map.of(PLUGINS, ofFiles(plugins), LIBRARIES, ofFiles(ClassPath.libraries(plugins)));
    }

    /** Whether the code that is running now is the code that made this. */
    boolean ofThisCode() throws IOException {
        return buildId().equals(parts.get(CODE));
    }

    /** A digest of the tool's sources, which Maven has written. It is the same however the tool is packaged. */
    private static String buildId() throws IOException {
        try (InputStream in = Objects.requireNonNull(Fingerprint.class.getResourceAsStream("build-id.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        }
    }

    /** The parts in which a study that an executor has read again differs from the driver's. */
    List<String> differences(Plan plan) {
        return changed(inputs(plan), SCENARIO, FILES);
    }

    /** The parts in which some plugins differ from those that were run. */
    List<String> pluginDifferences(List<Path> plugins) {
        return changed(plugins(plugins), PLUGINS, LIBRARIES);
    }

    /** The same for the files that the scenario names, in the order of their names. */
    List<String> fileDifferences(List<Path> files) {
        return changed(Map.of(FILES, ofFiles(files)), FILES);
    }

    /** A name for the scenario and its files, whatever code runs them. */
    String study() {
        return ofText(parts.get(SCENARIO) + parts.get(FILES));
    }

    /** An early format lacks some parts. */
    private List<String> changed(Map<String, String> found, String... names) {
        return Stream.of(names)
                .filter(part -> parts.containsKey(part) && !Objects.equals(found.get(part), parts.get(part)))
                .toList();
    }

    /** The fingerprint of one shard of this run. */
    public Fingerprint of(Shard shard) {
        SortedMap<String, String> more = new TreeMap<>(parts);
        more.put(Shard.PART, shard.toString());
        return new Fingerprint(more);
    }

    /** A short name for the whole. */
    public String id() {
        return ofText(parts.toString()).substring(0, 16);
    }

    /** The names of the parts in which another differs. */
    public List<String> differences(Fingerprint other) {
        return Stream.concat(parts.keySet().stream(), other.parts.keySet().stream())
                .distinct()
                .filter(part -> !JARS.contains(part) || (parts.containsKey(part) && other.parts.containsKey(part)))
                .filter(part -> !Objects.equals(parts.get(part), other.parts.get(part)))
                .toList();
    }

    private static String ofText(String text) {
        return HexFormat.of().formatHex(digest().digest(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static String ofFiles(Collection<Path> paths) {
        MessageDigest all = digest();

        for (Path path : paths) {
            try {
                for (Path file : filesOf(path)) {
                    Files.copy(file, new DigestOutputStream(OutputStream.nullOutputStream(), all));
                }
            } catch (IOException e) {
                throw BadInputException.unreadable(path, e);
            }
        }
        return HexFormat.of().formatHex(all.digest());
    }

    /** The file itself or, as a plugin may be a folder of classes, the files in the folder. */
    static List<Path> filesOf(Path path) throws IOException {
        try (Stream<Path> tree = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            return tree.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}

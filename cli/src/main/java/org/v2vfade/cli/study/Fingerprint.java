package org.v2vfade.cli.study;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.v2vfade.cli.output.Json;
import org.v2vfade.cli.output.Version;
import org.v2vfade.cli.scenario.Study;
import org.v2vfade.sim.input.BadInputException;

/**
 * Digests of all that decides a run's results, each under a name that a message can use. Two runs with one fingerprint
 * can share their replications.
 */
public record Fingerprint(SortedMap<String, String> parts) {
    // The parts' names are stored with saved units, so they must not change.
    static final String VERSION = "the version of v2vfade";
    static final String SCENARIO = "the scenario";

    /** Files are known by their content, so a run may be finished in another folder or on another machine. */
    public static Fingerprint of(Study study, List<Path> plugins, boolean packets) {
        SortedMap<String, String> parts = new TreeMap<>();
        parts.put(VERSION, Version.TEXT);
        parts.put(SCENARIO, hex(digest().digest(Json.of(study.resolved()).getBytes(StandardCharsets.UTF_8))));
        parts.put(
                "the trace or another file that the scenario names",
                ofFiles(study.files().values()));
        parts.put("a --plugin jar", ofFiles(plugins));
        parts.put("the --packets option", Boolean.toString(packets));
        return new Fingerprint(parts);
    }

    /** The fingerprint of one share of this run. */
    public Fingerprint of(Share share) {
        SortedMap<String, String> more = new TreeMap<>(parts);
        more.put(Share.PART, share.toString());
        return new Fingerprint(more);
    }

    /** A short name for the whole. */
    public String id() {
        return hex(digest().digest(parts.toString().getBytes(StandardCharsets.UTF_8)))
                .substring(0, 16);
    }

    /** The names of the parts in which another differs. */
    public List<String> differences(Fingerprint other) {
        return parts.keySet().stream()
                .filter(part -> !Objects.equals(parts.get(part), other.parts.get(part)))
                .toList();
    }

    private static String ofFiles(Collection<Path> paths) {
        MessageDigest all = digest();
        for (Path path : paths) {
            try {
                for (Path file : filesOf(path)) {
                    try (InputStream in =
                            new DigestInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16), all)) {
                        in.transferTo(OutputStream.nullOutputStream());
                    }
                }
            } catch (IOException e) {
                throw BadInputException.unreadable(path, e);
            }
        }
        return hex(all.digest());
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

    private static String hex(byte[] bytes) {
        return HexFormat.of().formatHex(bytes);
    }
}

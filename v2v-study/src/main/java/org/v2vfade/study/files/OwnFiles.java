package org.v2vfade.study.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.v2vfade.sim.input.BadInputException;

/**
 * Tells the files that this tool wrote from everyone else's, which it never replaces or deletes. A file is its own if a
 * list in the folder has its name and its checksum. A run's list is in its record, and other commands keep a hidden
 * one.
 */
public final class OwnFiles {
    public static final String RECORD = "run.json";

    /** The record's list of tables. */
    public static final String TABLES = "tables";

    /** Its list of all other files. Earlier releases have none. */
    public static final String FILES = "files";

    static final String HIDDEN_LIST = ".v2vfade-files.json";

    /** What a run of a release that kept no full list may have left. */
    private static final List<String> UNLISTED =
            List.of("summary.csv", "prr.csv", "bursts.csv", "pir.csv", "packets.csv", "report.html");

    private static final Pattern ENTRY = Pattern.compile("\"([\\w.-]+)\": \"(crc32c:\\w{8})\"");

    private final Path folder;
    private final List<Path> inputs;

    /** The inputs of the command at hand are never its own, whoever wrote them. */
    public OwnFiles(Path folder, List<Path> inputs) {
        this.folder = folder;
        this.inputs = inputs;
    }

    Path folder() {
        return folder;
    }

    /** Refuses if any of these names is taken by someone else's file. It first waits for any writer that is at work. */
    public void claim(Collection<String> names) throws IOException {
        if (Handover.isPending(folder) || firstTaken(names).isPresent()) {
            if (!Files.isWritable(folder)) {
                claimUnderLock(names);
            }
            FolderLock.holding(folder, () -> {
                Handover.recover(folder);
                claimUnderLock(names);
            });
        }
    }

    void claimUnderLock(Collection<String> names) throws IOException {
        Optional<Path> taken = firstTaken(names);
        if (taken.isPresent()) {
            throw refusal(taken.get());
        }
    }

    /** For a file that the user has named: it may replace anything but an input or a folder. */
    public void claimNamed(String name) throws IOException {
        Path file = folder.resolve(name);
        if (Files.isDirectory(file) || isInput(file)) {
            throw refusal(file);
        }
    }

    private BadInputException refusal(Path file) throws IOException {
        return new BadInputException("cannot write " + file + ": "
                + (Files.isDirectory(file)
                        ? "it is a folder"
                        : (isInput(file) ? "it is an input of this run" : "that file is not as v2vfade wrote it")
                                + ". Move it, or choose another --out"));
    }

    private Optional<Path> firstTaken(Collection<String> names) throws IOException {
        for (String name : names) {
            if (isTaken(name)) {
                return Optional.of(folder.resolve(name));
            }
        }
        return Optional.empty();
    }

    private boolean isTaken(String name) throws IOException {
        try {
            return Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS) && !isOwn(name);
        } catch (NoSuchFileException e) {
            // Another writer has just cleared it away.
            return false;
        }
    }

    /** The files of the run that the folder's record is of, as far as they are unchanged. */
    public List<String> ofRecordedRun() throws IOException {
        String record = record();
        List<String> own = new ArrayList<>();
        for (String name : Stream.concat(entries(record).keySet().stream(), UNLISTED.stream())
                .distinct()
                .toList()) {
            if (!record.isEmpty() && isOwn(name)) {
                own.add(name);
            }
        }
        return own;
    }

    /** The checksums in the record, by name. */
    public Map<String, String> recorded() throws IOException {
        return entries(record());
    }

    /** The same in the hidden list. */
    Map<String, String> listed() throws IOException {
        Path list = folder.resolve(HIDDEN_LIST);
        return entries(Files.isRegularFile(list) ? Files.readString(list, StandardCharsets.ISO_8859_1) : "");
    }

    /** The record, as far as the scenario, which is the user's text. */
    private String record() throws IOException {
        return Signs.record(folder.resolve(RECORD)).split("\n  \"scenario\": ", 2)[0];
    }

    private static Map<String, String> entries(String list) {
        Map<String, String> entries = new LinkedHashMap<>();
        ENTRY.matcher(list).results().forEach(entry -> entries.put(entry.group(1), entry.group(2)));
        return entries;
    }

    static boolean isPlainName(String name) {
        return name.matches("\\.?\\w[\\w.-]*");
    }

    private boolean isOwn(String name) throws IOException {
        Path file = folder.resolve(name);
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) || isInput(file)) {
            return false;
        }
        String record = record();
        List<String> sums = Stream.of(entries(record), listed())
                .map(list -> list.get(name))
                .filter(Objects::nonNull)
                .toList();
        if (!sums.isEmpty()) {
            return sums.contains(checksum(file));
        }
        if (name.equals(RECORD) || Signs.isShard(file)) {
            return !name.equals(RECORD) || !record.isEmpty();
        }
        return Signs.isRunTable(file)
                ? !record.isEmpty() && !record.contains("\n  \"" + TABLES + "\": ")
                : Signs.isOther(file);
    }

    private boolean isInput(Path file) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(input) && Files.exists(file) && Files.isSameFile(input, file)) {
                return true;
            }
        }
        return false;
    }

    public static String checksum(Path file) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
            byte[] buffer = new byte[1 << 18];
            for (int count = 0; count >= 0; ) {
                count = in.read(buffer);
            }
            return "crc32c:" + HexFormat.of().toHexDigits((int) in.getChecksum().getValue());
        }
    }
}

package org.v2vfade.study.files;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.CharConversionException;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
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
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.v2vfade.scenario.document.Json;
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

    /** Its list of all other files. */
    public static final String FILES = "files";

    static final String HIDDEN_LIST = ".v2vfade-files.json";

    private static final long MAX_LIST_BYTES = 32 << 20;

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

    /** Refuses if any of these names is taken by someone else's file. */
    public void claim(Collection<String> names) throws IOException {
        List<String> own = ownAmong(names);
        for (String name : names) {
            if (!own.contains(name) && Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw refusal(folder.resolve(name));
            }
        }
    }

    /** For a name that is chosen on purpose: it may replace anything but an input or a folder. */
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

    /** Those of some names whose files are as this tool wrote them. */
    public List<String> ownAmong(Collection<String> names) throws IOException {
        Map<String, String> recorded = recorded();
        Map<String, String> listed = listed();
        List<String> own = new ArrayList<>();
        for (String name : names) {
            Path file = folder.resolve(name);
            if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                    && !isInput(file)
                    && (name.equals(RECORD)
                            ? read(RECORD).keySet().containsAll(List.of("format", "version", "scenario"))
                            : (recorded.containsKey(name) || listed.containsKey(name))
                                    && Stream.of(recorded.get(name), listed.get(name))
                                            .anyMatch(checksum(file)::equals))) {
                own.add(name);
            }
        }
        return own;
    }

    /** The checksums in the record, by name. */
    public Map<String, String> recorded() throws IOException {
        Map<?, ?> record = read(RECORD);
        return checksums(Stream.of(TABLES, FILES).map(record::get));
    }

    /** The same in the hidden list. */
    Map<String, String> listed() throws IOException {
        return checksums(Stream.of(read(HIDDEN_LIST)));
    }

    private static Map<String, String> checksums(Stream<?> lists) {
        Map<String, String> sums = new LinkedHashMap<>();
        lists.filter(Map.class::isInstance)
                .forEach(list -> ((Map<?, ?>) list).forEach((name, sum) -> sums.put(name.toString(), sum.toString())));
        sums.keySet().removeIf(name -> !name.matches("\\w[\\w.-]*"));
        return sums;
    }

    /** Empty unless the file is a JSON object. */
    private Map<?, ?> read(String name) throws IOException {
        Path file = folder.resolve(name);
        try {
            return Files.isRegularFile(file)
                            && Files.size(file) < MAX_LIST_BYTES
                            && Json.read(file) instanceof Map<?, ?> map
                    ? map
                    : Map.of();
        } catch (JsonProcessingException | EOFException | CharConversionException | NoSuchFileException e) {
            return Map.of();
        }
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
            in.transferTo(OutputStream.nullOutputStream());
            return "crc32c:" + HexFormat.of().toHexDigits((int) in.getChecksum().getValue());
        }
    }
}

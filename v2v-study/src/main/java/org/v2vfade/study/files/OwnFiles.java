package org.v2vfade.study.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.v2vfade.sim.input.BadInputException;

/**
 * Tells the files that this tool wrote from everyone else's, which it never replaces or deletes. A file is its own if
 * it starts as the tool starts one. A table beside a record that lists the run's tables must also be as listed there.
 */
public final class OwnFiles {
    public static final String RECORD = "run.json";
    public static final String LISTED = "tables";

    /** The tables that a record may list. */
    public static final List<String> TABLES = List.of(
            "summary.csv", "prr.csv", "bursts.csv", "pir.csv", "receiver.csv", "comparisons.csv", "packets.csv");

    private static final int HEAD_BYTES = 1 << 16;

    /** For each extension, what the first bytes of such a file hold. Released columns never change. */
    private static final Map<String, Pattern> SIGNS = Map.of(
            "csv",
            Pattern.compile(
                    "\\A([^\\n]*,)?(attempts,received,per,per_low|from_m,to_m,attempts|length_from,length_to,bursts"
                            + "|pir_s,gaps,share|replication,time_s,tx,rx,distance_m,gain_db|realisation,time_s,re,im(,tap,delay_s)?\\n"
                            + "|level_db,pdf,cdf,lcr|lag_s,acf_re,acf_im|per_theory\\n|statistic,level_db,lag_s"
                            + "|losses_retried,avoidable|baseline,per,baseline_per|median_mse,printed_mse|ns_per_sample,relative_time)|\\Aseries,"),
            "json",
            Pattern.compile("\\A\\{\\n  \"format\": \\d+,\\n  \"version\": "),
            "html",
            Pattern.compile(
                    "\\A<!DOCTYPE html>\\n(.*\\n){4}.*default-src 'none'; style-src 'unsafe-inline'\">\\n<title>"),
            "svg",
            Pattern.compile("\\A<svg aria-label=\"[^\"]*\" color-interpolation=\"auto\""),
            "npy",
            Pattern.compile("(?s)\\A.NUMPY.{4}\\{'descr': '<c16', 'fortran_order': False"),
            "units",
            Pattern.compile("(?s)\\A..v2vfade units"),
            "zip",
            Pattern.compile("(?s)\\APK.{28}scenario/"),
            // Bare floats have no sign, and only an --out that names the very file leads here.
            "cf32",
            Pattern.compile("\\A"));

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
        for (String name : names) {
            Path file = folder.resolve(name);
            if (Files.isDirectory(file)) {
                throw new BadInputException("cannot write " + file + ": it is a folder");
            }
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !isOwn(name)) {
                throw new BadInputException("cannot write " + file + ": "
                        + (isInput(file) ? "it is an input of this run" : "that file is not as v2vfade wrote it")
                        + ". Move it, or choose another --out");
            }
        }
    }

    /** Those of some files that an earlier run has left, and that would pass for a later one's. */
    public List<Path> leftOver(Collection<String> names) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String name : names) {
            if (isOwn(RECORD) && isOwn(name)) {
                files.add(folder.resolve(name));
            }
        }
        return files;
    }

    private boolean isOwn(String name) throws IOException {
        Path file = folder.resolve(name);
        Pattern sign = SIGNS.get(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
        if (sign == null
                || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                || isInput(file)
                || !sign.matcher(head(file)).find()) {
            return false;
        }
        String record = TABLES.contains(name) && isOwn(RECORD) ? head(folder.resolve(RECORD)) : "";
        return !record.contains("\n  \"" + LISTED + "\": ")
                || record.contains("\"" + name + "\": \"" + checksum(file) + "\"");
    }

    private boolean isInput(Path file) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(input) && Files.exists(file) && Files.isSameFile(input, file)) {
                return true;
            }
        }
        return false;
    }

    private static String head(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        }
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

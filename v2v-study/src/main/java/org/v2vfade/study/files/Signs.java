package org.v2vfade.study.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** How the files start that no list names: a run's record, its shards, and what releases without lists have written. */
final class Signs {
    private static final int HEAD_BYTES = 1 << 18;

    private static final Pattern RECORD = Pattern.compile("\\A\\{\\n  \"format\": \\d+,\\n  \"version\": ");
    private static final Pattern SHARD = Pattern.compile("(?s)\\A(..v2vfade units|PK.{28}scenario/)");
    private static final Pattern PAGE = Pattern.compile(
            "\\A<!DOCTYPE html>\\n(.*\\n){4}.*default-src 'none'; style-src 'unsafe-inline'\">\\n<title>");
    private static final Pattern PLOT = Pattern.compile("\\A<svg aria-label=\"[^\"]*\" color-interpolation=\"auto\"");
    private static final Pattern PLOTTED = Pattern.compile("\\Aseries,");
    private static final Pattern RUN_TABLE = Pattern.compile(
            "\\A([^\\n]*,)?(attempts,received,per,per_low|from_m,to_m,attempts|length_from,length_to,bursts"
                    + "|pir_s,gaps,share|replication,time_s,tx,rx,distance_m,gain_db|losses_retried,avoidable|baseline,per,baseline_per)");
    private static final Pattern OTHER_TABLE = Pattern.compile(
            "\\A([^\\n]*,)?(level_db,pdf,cdf,lcr|lag_s,acf_re,acf_im|per_theory\\n|statistic,level_db,lag_s"
                    + "|median_mse,printed_mse|ns_per_sample,relative_time)");

    private Signs() {}

    /** The text of a record from its start; empty if the file is none. */
    static String record(Path file) throws IOException {
        return has(file, RECORD) ? head(file) : "";
    }

    static boolean isShard(Path file) throws IOException {
        return String.valueOf(file.getFileName()).startsWith("share-") && has(file, SHARD);
    }

    static boolean isRunTable(Path file) throws IOException {
        return has(file, RUN_TABLE);
    }

    /** A page, a plot, the table beside a plot, or a table of another command than {@code run}. */
    static boolean isOther(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        return has(file, PAGE)
                || has(file, PLOT)
                || has(file, OTHER_TABLE)
                || (has(file, PLOTTED) && has(file.resolveSibling(name.replace(".csv", ".svg")), PLOT));
    }

    private static boolean has(Path file, Pattern sign) throws IOException {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && sign.matcher(head(file)).find();
    }

    private static String head(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        }
    }
}

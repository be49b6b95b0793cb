package org.v2vfade.cli.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import org.v2vfade.cli.scenario.Study;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.metrics.PacketLog;
import org.v2vfade.sim.radio.Decibels;

/** {@code packets.csv}. Each replication writes a part of its own, and the parts are joined in order. */
public final class PacketTable {
    public static final String NAME = "packets.csv";

    private final Study study;
    private final Path table;
    private final Path parts;

    public PacketTable(Study study, Path table, Path parts) {
        this.study = study;
        this.table = table;
        this.parts = parts;
        try (Csv csv = new Csv(table)) {
            csv.row(
                    study.sweptKeys(),
                    "replication",
                    "time_s",
                    "tx",
                    "rx",
                    "distance_m",
                    "gain_db",
                    "snr_db",
                    "received",
                    "cause");
        }
    }

    public Part open(int point, int replication) {
        return new Part(
                new Csv(part(point, replication)), study.points().get(point).labels(), replication);
    }

    /** Adds a finished part to the table. */
    public void append(int point, int replication) {
        try (OutputStream out = Files.newOutputStream(table, StandardOpenOption.APPEND)) {
            Files.copy(part(point, replication), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path part(int point, int replication) {
        return parts.resolve("packets-" + point + "-" + replication + ".part");
    }

    /** One replication's rows. */
    public record Part(Csv csv, List<String> labels, int replication) implements PacketLog, AutoCloseable {
        @Override
        public void attempt(long nanos, String tx, String rx, double metres, double fading, double snr, Fate fate) {
            csv.row(
                    labels,
                    replication,
                    Csv.seconds(nanos),
                    tx,
                    rx,
                    metres,
                    Decibels.ofRatio(fading),
                    Decibels.ofRatio(snr),
                    fate == Fate.RECEIVED ? 1 : 0,
                    fate == Fate.RECEIVED ? "" : fate.name().toLowerCase(Locale.ROOT));
        }

        @Override
        public void close() {
            csv.close();
        }
    }
}

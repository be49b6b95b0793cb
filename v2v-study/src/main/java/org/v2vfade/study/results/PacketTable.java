package org.v2vfade.study.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import org.v2vfade.scenario.Plan;
import org.v2vfade.sim.metrics.Attempt;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.metrics.PacketLog;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.study.estimate.Summary;
import org.v2vfade.study.files.Csv;

/** {@code packets.csv}. Each replication writes a part of its own into a folder, and the parts are joined in order. */
public record PacketTable(Plan plan, Path parts) {
    public static final String NAME = "packets.csv";

    public Part open(int point, int replication) {
        return new Part(
                new Csv(part(point, replication)), plan.points().get(point).labels(), replication);
    }

    /** Zero if the part is missing. */
    public long partBytes(int point, int replication) {
        return part(point, replication).toFile().length();
    }

    public void join(List<Summary> summaries, Path table) throws IOException {
        try (Csv csv = new Csv(table)) {
            csv.row(
                    plan.sweptKeys(),
                    "replication",
                    "time_s",
                    "tx",
                    "rx",
                    "distance_m",
                    "gain_db",
                    "snr_db",
                    "received",
                    "cause",
                    "state",
                    "tx_x_m",
                    "tx_y_m",
                    "rx_x_m",
                    "rx_y_m");
        }
        try (OutputStream out = Files.newOutputStream(table, StandardOpenOption.APPEND)) {
            for (int point = 0; point < summaries.size(); point++) {
                for (int replication = 0; replication < summaries.get(point).replications(); replication++) {
                    if (partBytes(point, replication) > 0) {
                        Files.copy(part(point, replication), out);
                    }
                }
            }
        }
    }

    private Path part(int point, int replication) {
        return parts.resolve("packets-" + point + "-" + replication + ".part");
    }

    /** One replication's rows. */
    public record Part(Csv csv, List<String> labels, int replication) implements PacketLog, AutoCloseable {
        @Override
        public void attempt(Attempt attempt) {
            boolean received = attempt.fate() == Fate.RECEIVED;
            csv.row(
                    labels,
                    replication,
                    Csv.seconds(attempt.nanos()),
                    attempt.tx().name(),
                    attempt.rx().name(),
                    attempt.metres(),
                    Decibels.ofRatio(attempt.fading()),
                    Decibels.ofRatio(attempt.snr()),
                    received ? 1 : 0,
                    received ? "" : attempt.fate().name().toLowerCase(Locale.ROOT),
                    attempt.state().word(),
                    attempt.txAt().x(),
                    attempt.txAt().y(),
                    attempt.rxAt().x(),
                    attempt.rxAt().y());
        }

        @Override
        public void close() {
            csv.close();
        }
    }
}

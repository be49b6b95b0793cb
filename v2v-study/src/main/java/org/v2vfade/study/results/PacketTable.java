package org.v2vfade.study.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.document.Values;
import org.v2vfade.sim.metrics.Attempt;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.metrics.PacketLog;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.study.estimate.Summary;
import org.v2vfade.study.files.Columns;
import org.v2vfade.study.files.Csv;

/** {@code packets.csv}. Each replication writes a part of its own into a folder, and the parts are joined in order. */
public record PacketTable(Plan plan, Path parts) {
    public static final String NAME = "packets.csv";

    public Part open(int point, int replication) {
        return new Part(
                new Csv(part(point, replication)), plan.points().get(point).labels(), columns(replication));
    }

    private static Columns<Attempt> columns(int replication) {
        return new Columns<Attempt>()
                .add("replication", attempt -> replication)
                .add("time_s", attempt -> Csv.seconds(attempt.nanos()))
                .add("tx", attempt -> attempt.tx().name())
                .add("rx", attempt -> attempt.rx().name())
                .add("distance_m", Attempt::metres)
                .add("gain_db", attempt -> Decibels.ofRatio(attempt.fading()))
                .add("snr_db", attempt -> Decibels.ofRatio(attempt.snr()))
                .add("received", attempt -> attempt.fate() == Fate.RECEIVED ? 1 : 0)
                .add("cause", attempt -> attempt.fate() == Fate.RECEIVED ? "" : Values.word(attempt.fate()))
                .add("state", attempt -> attempt.state().word())
                .add("tx_x_m", attempt -> attempt.txAt().x())
                .add("tx_y_m", attempt -> attempt.txAt().y())
                .add("rx_x_m", attempt -> attempt.rxAt().x())
                .add("rx_y_m", attempt -> attempt.rxAt().y());
    }

    /** Zero if the part is missing. */
    public long partBytes(int point, int replication) {
        return part(point, replication).toFile().length();
    }

    public void join(List<Summary> summaries, Path table) throws IOException {
        try (Csv csv = new Csv(table)) {
            csv.row(plan.sweptKeys(), columns(0).headings());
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
    public record Part(Csv csv, List<String> labels, Columns<Attempt> columns) implements PacketLog, AutoCloseable {
        @Override
        public void attempt(Attempt attempt) {
            csv.row(labels, columns.cells(attempt));
        }

        @Override
        public void close() {
            csv.close();
        }
    }
}

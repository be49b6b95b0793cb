package org.v2vfade.validation.measured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Row;

class MeasurementReportTest {
    @TempDir
    static Path out;

    @BeforeAll
    static void write() throws IOException {
        MeasurementReport.write(out, new PrintWriter(Writer.nullWriter()), warning -> {});
    }

    /** Sen and Matolak's powers and shapes. The powers of one profile add up to 0.998. */
    @Test
    void eachTapHasItsMeasuredPowerAndShapeUnderBothModels() throws Exception {
        List<Row> published = Results.table(
                Path.of(getClass().getResource("/environments.csv").toURI()));
        List<Row> simulated = Results.table(out.resolve("weibull-shapes.csv"));
        assertThat(simulated).hasSameSizeAs(published);
        for (int tap = 0; tap < published.size(); tap++) {
            Row theirs = published.get(tap);
            Row ours = simulated.get(tap);
            assertThat(ours.text("multipath") + ours.text("delay_ns"))
                    .isEqualTo(theirs.text("environment") + theirs.text("delay_ns"));
            assertThat(ours.number("measured_shape")).isEqualTo(theirs.number("weibull_shape"));
            for (String model : List.of("cascaded-d", "double-ring")) {
                assertThat(ours.number(model + "_shape"))
                        .isCloseTo(theirs.number("weibull_shape"), withinPercentage(5));
                assertThat(ours.number(model + "_power")).isCloseTo(theirs.number("power"), withinPercentage(5));
            }
        }
    }

    /**
     * Scattering gives v / (lambda sqrt 2), scatterers at 1 m/s add 18.6 Hz in squares, and K divides by sqrt(1 + K).
     */
    @Test
    void theDopplerSpreadIsThatOfTheSpectrum() throws IOException {
        assertThat(Results.table(out.resolve("doppler-spread.csv"))).hasSize(7).allSatisfy(row -> {
            double hertz = Math.hypot(row.number("speed_m_s") / (0.0508123 * Math.sqrt(2)), 18.56);
            assertThat(row.number("cascaded-d_k0_hz")).isCloseTo(hertz, withinPercentage(2));
            assertThat(row.number("double-ring_k3_hz")).isCloseTo(hertz / 2, withinPercentage(2));
        });
    }

    /**
     * The logarithm of an exponential power has a deviation of 5.57 dB, and that of two multiplied sqrt 2 times that.
     */
    @Test
    void aFlatChannelSpreadsAsItsDistributionSays() throws IOException {
        List<Row> rows = Results.table(out.resolve("power-spread.csv"));
        assertThat(rows.get(0).number("simulated_db")).isCloseTo(7.877, within(0.2));
        assertThat(rows.get(3).number("simulated_db")).isCloseTo(5.570, within(0.12));
    }
}

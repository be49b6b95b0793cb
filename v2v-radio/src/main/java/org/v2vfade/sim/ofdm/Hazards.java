package org.v2vfade.sim.ofdm;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.v2vfade.sim.radio.Rate;

/**
 * The hazard that a symbol breaks its frame, as fitted to the bit-true receiver for one rate and estimator, with or
 * without echoes, and for one antenna or several.
 *
 * <p>With m for the symbol's margin, the hazard's logarithm is L - b sqrt(m) - m Q. L is linear in the symbol's traits,
 * and Q is quadratic in them. A frame whose hazards add up to H survives with (1 + s H^c)^(-1/s). That is exp(-H) if
 * its symbols fail independently. The spread s and the power c allow for luck that they share, such as one noisy
 * estimate. {@code Calibration}, among the tests, makes the table.
 */
final class Hazards {
    static final String TABLE = "hazards.csv";

    /** Where each number stands in a fit. Q's terms follow L's. */
    static final int POWER = 0;

    static final int LOG_SPREAD = 1;
    static final int ROOT = 2;
    static final int LINEAR = 3;

    /** Keeps the polynomial from straying where no frame of the fit has been. */
    static final double LEAST_SLOPE = 2;

    /** Whatever its traits, a symbol's hazard is at most e^LOG_CLEAR at the clear margin, and e^LOG_MOST with none. */
    static final double LOG_CLEAR = -10;

    private static final double LOG_MOST = 6;
    private static final double LN_2 = 0.6931471805599453;

    private static final Map<String, Hazards> READ = new ConcurrentHashMap<>();

    private final double clearMargin;

    final double power;
    final double spread;
    private final int traits;
    private final double[] fit;

    Hazards(double clearMargin, int traits, double[] fit) {
        this.clearMargin = clearMargin;
        this.traits = traits;
        this.fit = fit;
        power = fit[POWER];
        spread = StrictMath.exp(fit[LOG_SPREAD]);
    }

    /** Q has a constant, and then for each trait its own term, and its products with itself and later ones. */
    static int size(int traits) {
        return LINEAR + (traits + 1) + (traits + 1) * (traits + 2) / 2;
    }

    /**
     * Which fit a receiver takes.
     *
     * @param combines whether it joins several antennas' estimates. One that knows the channel needs no fit of its own
     */
    record Kind(Rate rate, Estimator estimator, boolean flat, boolean combines) {
        String name() {
            return (flat ? "flat" : "taps") + (combines ? "-combined," : ",") + rate + "," + estimator + ",";
        }

        int traits() {
            return SymbolQuality.traits(flat, combines);
        }
    }

    static Hazards of(Kind kind) {
        return READ.computeIfAbsent(kind.name(), name -> {
            double[] row = row(name);
            return new Hazards(row[1], kind.traits(), Arrays.copyOfRange(row, 2, row.length));
        });
    }

    /** A check of the fit, which a test repeats; the clear margin; and the fit. */
    static double[] row(String name) {
        try (BufferedReader table = new BufferedReader(new InputStreamReader(
                Objects.requireNonNull(Hazards.class.getResourceAsStream(TABLE), TABLE), StandardCharsets.UTF_8))) {
            String line = table.lines()
                    .filter(row -> row.startsWith(name))
                    .findFirst()
                    .orElseThrow();
            return Arrays.stream(line.substring(name.length()).split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** L: the logarithm of the hazard with no margin. */
    double ceiling(double[] values) {
        double sum = fit[LINEAR];
        for (int i = 0; i < traits; i++) {
            sum += fit[LINEAR + 1 + i] * values[i];
        }
        return sum;
    }

    /** Q. */
    double slope(double[] values) {
        int term = LINEAR + 1 + traits;
        double sum = fit[term++];
        for (int i = 0; i < traits; i++) {
            if (values[i] != 0) {
                double inner = fit[term];
                for (int j = i; j < traits; j++) {
                    inner += fit[term + 1 + j - i] * values[j];
                }
                sum += values[i] * inner;
            }
            term += 1 + traits - i;
        }
        return Math.max(LEAST_SLOPE, sum);
    }

    /** What a margin takes off the ceiling. */
    double relief(double margin, double[] values) {
        return fit[ROOT] * Math.sqrt(margin) + margin * slope(values);
    }

    /** A margin that keeps the logarithm of the hazard under some level, whatever the traits. */
    double marginFor(double logHazard) {
        return clearMargin * (LOG_MOST - logHazard) / (LOG_MOST - LOG_CLEAR);
    }

    /** A quick bound from below on {@link #logSurvived}. */
    double leastLogSurvived(double chance) {
        return Math.getExponent(1 - chance) * LN_2 / power;
    }

    /** The logarithm of the sum of hazards that a frame survives with a given chance. */
    double logSurvived(double chance) {
        return Math.log((Math.exp(-spread * Math.log(chance)) - 1) / spread) / power;
    }
}

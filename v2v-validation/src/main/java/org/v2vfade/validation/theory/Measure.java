package org.v2vfade.validation.theory;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.v2vfade.fading.theory.Modulation;
import org.v2vfade.fading.theory.Performance;
import org.v2vfade.report.plot.Axis;
import org.v2vfade.report.plot.Figure;
import org.v2vfade.report.plot.Series;

/** The columns of {@code performance.csv}. */
public enum Measure {
    OUTAGE("outage", "Outage probability", null),
    CAPACITY("capacity_bit_s_hz", "Capacity (bit/s/Hz)", null),
    BER_BPSK("ber_bpsk", "Bit error rate of BPSK", Modulation.BPSK),
    BER_QPSK("ber_qpsk", "Bit error rate of QPSK", Modulation.QPSK),
    BER_16QAM("ber_16qam", "Bit error rate of 16-QAM", Modulation.QAM16),
    BER_64QAM("ber_64qam", "Bit error rate of 64-QAM", Modulation.QAM64),
    AMOUNT_OF_FADING("amount_of_fading", "Amount of fading", null);

    /** Under this, a figure's curves are of no use to a link. */
    private static final double LEAST_SHOWN = 1e-7;

    private final String column;
    private final String label;
    private final @Nullable Modulation modulation;

    Measure(String column, String label, @Nullable Modulation modulation) {
        this.column = column;
        this.label = label;
        this.modulation = modulation;
    }

    public String column() {
        return column;
    }

    public String label() {
        return label;
    }

    /** Whether it is the chance of an error. */
    public boolean isRate() {
        return this != CAPACITY && this != AMOUNT_OF_FADING;
    }

    /** From the closed forms. */
    public double of(Performance link, double meanSnr, double outageSnr) {
        return switch (this) {
            case OUTAGE -> link.outage(meanSnr, outageSnr);
            case CAPACITY -> link.capacity(meanSnr);
            case AMOUNT_OF_FADING -> link.amountOfFading();
            default -> link.bitErrorRate(Objects.requireNonNull(modulation), meanSnr);
        };
    }

    /** With no fading, for those that are a smooth function of the SNR. */
    public double atSnr(double snr) {
        return modulation == null ? Math.log1p(snr) / Math.log(2) : modulation.bitErrorRate(snr);
    }

    /** The suffix keeps apart the files of several channels. */
    public Figure figure(String suffix, String caption, Axis x, List<Series> series) {
        Axis y = isRate()
                ? Axis.log(label).notUnder(LEAST_SHOWN, series)
                : Axis.linear(label).between(0, Double.NaN);
        String file = name().toLowerCase(Locale.ROOT).replace('_', '-') + suffix;
        return new Figure(file, label.replaceFirst(" \\(.*", ""), caption, x, y, series);
    }
}

package org.v2vfade.fading.kernel;

import org.v2vfade.api.ChannelMatrix;
import org.v2vfade.api.Gain;

/** Mixes a direct path with K times the scattered power into a gain, keeping unit mean power. Immutable. */
public final class LineOfSight {
    /** 60 dB, far above any measured channel. */
    public static final double MAX_K = 1e6;

    private static final long PHASE = 0xF1357AEA2E62A9C5L;

    private final double scattered;
    private final double direct;

    /** Takes the linear K. */
    public LineOfSight(double k) {
        scattered = Math.sqrt(1 / (1 + k));
        direct = Math.sqrt(k / (1 + k));
    }

    double scattered() {
        return scattered;
    }

    double direct() {
        return direct;
    }

    /** The paper's phi0 on a link, in turns. */
    public static double phase(long link) {
        return LinkHash.upperTurns(LinkHash.stir(link, PHASE));
    }

    /** Adds the direct path with the given phasor to a unit-power scattered gain, in place. */
    public void addTo(Gain gain, double cos, double sin) {
        gain.set(mix(gain.re(), cos), mix(gain.im(), sin));
    }

    /** The same between all antennas of a link, whose phasors are worked out together in one vector loop. */
    public void addTo(ChannelMatrix matrix, long link, double wavelengthsPerMetre) {
        int rows = matrix.rxAntennas();
        int columns = matrix.txAntennas();
        double[] phasors = Scratch.atLeast(2 * rows * columns);
        double phase = phase(link);
        double path = matrix.query(0, 0).pathMetres();
        for (int row = 0, i = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++, i += 2) {
                double turns = phase - (path + matrix.layout().detourMetres(row, column)) * wavelengthsPerMetre;
                phasors[i] = Turns.fraction(turns);
                phasors[i + 1] = Turns.fraction(turns - 0.25);
            }
        }
        Turns.cosines(phasors, 2 * rows * columns);
        for (int row = 0, i = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++, i += 2) {
                addTo(matrix.gain(row, column), phasors[i], phasors[i + 1]);
            }
        }
    }

    /** The same for the real or the imaginary parts alone. */
    public double mix(double ofScattered, double ofPhasor) {
        return scattered * ofScattered + direct * ofPhasor;
    }
}

package org.v2vfade.sim.ofdm;

import java.util.Arrays;
import java.util.Optional;
import org.v2vfade.radio.random.Draws;
import org.v2vfade.sim.radio.ErrorModel;

/**
 * Applies an error model to a frame's SINR, which is the sum of the antennas'. One random number serves with and
 * without interference.
 */
final class TableReceiver implements Receiver {
    /** Four symbols. At a Doppler shift of 1 kHz that is a thirtieth of a cycle. */
    private static final long FADING_STEP_NANOS = 32_000;

    record Model(ErrorModel errors, long airtimeNanos, boolean followsFrame) implements ReceiverModel {
        @Override
        public Receiver combiner(DelayProfile profile, int antennas) {
            return new TableReceiver(errors, antennas, airtimeNanos, followsFrame ? FADING_STEP_NANOS : airtimeNanos);
        }

        @Override
        public Optional<ErrorModel> errorCurve() {
            return Optional.of(errors);
        }
    }

    private final ErrorModel errors;
    private final int antennas;
    private final double[] snr;

    /** By step and then by antenna. */
    private final double[] ownSnr;

    private final long[] stepEndNanos;
    private double[] sinr = new double[8];
    private long[] endNanos = new long[8];
    private double uniform;
    private boolean survivesNoise;

    private TableReceiver(ErrorModel errors, int antennas, long airtimeNanos, long stepNanos) {
        this.errors = errors;
        snr = new double[(int) ((airtimeNanos + stepNanos - 1) / stepNanos)];
        this.antennas = antennas;
        ownSnr = new double[antennas * snr.length];
        stepEndNanos = new long[snr.length];
        Arrays.setAll(stepEndNanos, step -> Math.min(airtimeNanos, (step + 1) * stepNanos));
    }

    @Override
    public void listen(FrameChannel channel, double meanSnr, long payloadSeed, long noiseSeed) {
        Antennas.check(channel, antennas);
        uniform = Draws.uniform(noiseSeed);
        for (int step = 0; step < snr.length; step++) {
            snr[step] = meanSnr * channel.power(step * FADING_STEP_NANOS);
            ownSnr[antennas * step] = snr[step];
            for (int antenna = 1; antenna < antennas; antenna++) {
                ownSnr[antennas * step + antenna] =
                        meanSnr * channel.antenna(antenna).power(step * FADING_STEP_NANOS);
                snr[step] += ownSnr[antennas * step + antenna];
            }
        }
        survivesNoise = snr.length == 1
                ? errors.receives(snr[0], uniform)
                : errors.receives(snr, stepEndNanos, snr.length, uniform);
    }

    @Override
    public boolean decodes(Interference interference) {
        if (!survivesNoise || interference.isSilent()) {
            return survivesNoise;
        }
        int count = 0;
        long from = 0;
        for (int step = 0; step < snr.length; count++) {
            if (count == sinr.length) {
                sinr = Arrays.copyOf(sinr, 2 * count);
                endNanos = Arrays.copyOf(endNanos, 2 * count);
            }
            long to = Math.min(stepEndNanos[step], interference.steadyUntil(from));
            for (int antenna = 1; antenna < antennas; antenna++) {
                to = Math.min(to, interference.antenna(antenna).steadyUntil(from));
            }
            sinr[count] = ownSnr[antennas * step] / (1 + interference.meanPower(from, to));
            for (int antenna = 1; antenna < antennas; antenna++) {
                sinr[count] += ownSnr[antennas * step + antenna]
                        / (1 + interference.antenna(antenna).meanPower(from, to));
            }
            endNanos[count] = to;
            step += to == stepEndNanos[step] ? 1 : 0;
            from = to;
        }
        return errors.receives(sinr, endNanos, count, uniform);
    }
}

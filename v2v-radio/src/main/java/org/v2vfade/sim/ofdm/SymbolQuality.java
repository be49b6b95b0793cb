package org.v2vfade.sim.ofdm;

import java.util.Arrays;

/**
 * How well one symbol can be decoded, from its taps and those that the receiver's estimate was made of.
 *
 * <p>The estimate is taken without its noise, turned by the pilots' common phase, and scaled by the best real factor.
 * What then remains of the channel counts as noise, and so do the estimate's own noise, that of the common phase, and
 * under QAM the factor's distance from 1. The subcarriers are {@linkplain BitMetrics joined} into one SINR, which weak
 * ones pull down. The traits say what the noise is made of and how uneven the band is, for {@link Hazards} to correct
 * this estimate by.
 */
final class SymbolQuality {
    /** No symbol with less margin is decoded. */
    static final double HOPELESS = 0.12;

    /** The joined SINR over the one that the rate needs. */
    double margin;

    /**
     * The caller fills these, each with the real and the imaginary part of every tap in turn, antenna after antenna.
     */
    final double[] taps;

    final double[] knownTaps;
    final double[] traits;

    private final boolean estimates;
    private final boolean isQam;
    private final double neededSinr;
    private final int points;
    private final boolean isQpsk;

    /** The SINR over the SNR of one soft bit. */
    private final double knee;

    private final BitMetrics bits;

    private final Band band;
    private final int antennas;
    private final Combiner combiner;

    /** What smoothing the estimate leaves of each tap. */
    private final double[] smoothed;

    private final double[] trueRe;
    private final double[] trueIm;
    private final double[] knownRe;
    private final double[] knownIm;
    private double noise;
    private double estimateNoise;

    SymbolQuality(Mode mode, Estimator estimator, DelayProfile profile, int antennas) {
        this.antennas = antennas;
        estimates = estimator != Estimator.IDEAL;
        isQam = mode.bitsPerAxis > 1;
        isQpsk = mode.bitsPerCarrier == 2;
        // Shannon's bound, and a gap of 4.8 dB.
        neededSinr = 3 * (StrictMath.pow(2, mode.dataBits / (double) Subcarriers.DATA) - 1);
        int count = profile.taps().size();
        taps = new double[2 * count * antennas];
        knownTaps = new double[taps.length];
        traits = new double[traits(count == 1, estimates && antennas > 1)];
        band = new Band(profile);
        combiner = new Combiner(band, antennas);
        points = band.points;
        knee = isQam ? neededSinr / 2 : mode.bitsPerCarrier;
        bits = isQpsk ? new BitMetrics(2 * points, 2) : new BitMetrics(points, 1);
        smoothed = new double[taps.length];
        Arrays.setAll(smoothed, part -> estimates ? 0.7 + 0.3 * StrictMath.cos(profile.angle(part / 2 % count, 1)) : 1);
        trueRe = new double[points];
        trueIm = new double[points];
        knownRe = new double[points];
        knownIm = new double[points];
    }

    /** A receiver that combines several estimates has two more, which come last. */
    static int traits(boolean flat, boolean combinesEstimates) {
        return (flat ? 4 : 10) + (combinesEstimates ? 2 : 0);
    }

    /** Under PSK on a flat channel at one antenna, the pilots undo all the harm of an estimate's age. */
    boolean mindsDrift() {
        return estimates && (isQam || taps.length > 2);
    }

    /** What a subcarrier's power is measured against in the rough guesses. */
    double level(double allNoise, double misfit) {
        return knee * ((estimates ? 1.2 + 0.15 * (antennas - 1) : 1) * allNoise + 2 * misfit);
    }

    /** Whether {@link #roughMargin} would exceed a margin, for a steady power and any ripple between two powers. */
    boolean exceeds(double wanted, double steady, double leastRipple, double mostRipple, double level) {
        double divisor = 2 * level + leastRipple;
        return knee * steady * divisor
                > (wanted * neededSinr * divisor - 2 * knee * leastRipple) * (level + mostRipple);
    }

    /** Call it once both arrays of taps are filled. The noises are per subcarrier. */
    void setNoise(double ofSymbol, double ofEstimate) {
        noise = ofSymbol;
        estimateNoise = ofEstimate;
        for (int part = 0; part < knownTaps.length; part++) {
            knownTaps[part] *= smoothed[part];
        }
    }

    /**
     * A guess at the margin that errs low, from the taps alone. It takes the band for a steady part with Gaussian
     * ripple. It is 0 on a flat channel, whose true margin costs no more.
     */
    double roughMargin() {
        if (points == 1) {
            return 0;
        }
        double own = 0;
        double known = 0;
        double re = 0;
        double im = 0;
        for (int i = 0; i < taps.length; i += 2) {
            own += taps[i] * taps[i] + taps[i + 1] * taps[i + 1];
            known += knownTaps[i] * knownTaps[i] + knownTaps[i + 1] * knownTaps[i + 1];
            re += taps[i] * knownTaps[i] + taps[i + 1] * knownTaps[i + 1];
            im += taps[i + 1] * knownTaps[i] - taps[i] * knownTaps[i + 1];
        }
        double level = level(
                noise + estimateNoise * (own + antennas * noise) / known,
                own + known - 2 * Math.sqrt(re * re + im * im));
        double sum = 0;
        for (int antenna = 0; antenna < antennas; antenna++) {
            band.weigh(taps, antenna);
            double ripple = Math.max(0, band.power - band.steadyPower);
            // 2 r / (2 + r) is a little under ln(1 + r).
            sum += band.steadyPower / (level + ripple) + 2 * ripple / (2 * level + ripple);
        }
        return knee * sum / neededSinr;
    }

    /** The power of one antenna's estimate, by which its noise is weighted. */
    double weight(int antenna) {
        double power = Double.MIN_NORMAL;
        for (int part = antenna * taps.length / antennas; part < (antenna + 1) * taps.length / antennas; part++) {
            power += knownTaps[part] * knownTaps[part];
        }
        return power;
    }

    /** Sets {@link #margin} and {@link #traits}. */
    void assess() {
        if (taps.length == 2) {
            assessFlat(
                    taps[0] * taps[0] + taps[1] * taps[1], knownTaps[0] * knownTaps[0] + knownTaps[1] * knownTaps[1]);
            return;
        }
        if (antennas == 1) {
            band.spread(taps, 0, trueRe, trueIm);
            band.spread(knownTaps, 0, knownRe, knownIm);
        } else {
            combiner.combine(taps, knownTaps, estimates ? noise + estimateNoise : 0, trueRe, trueIm, knownRe);
            if (estimates) {
                traits[traits.length - 2] = combiner.diversity;
                traits[traits.length - 1] = combiner.scatter;
            }
        }
        if (points == 1) {
            assessFlat(trueRe[0] * trueRe[0], knownRe[0] * knownRe[0]);
        } else {
            assessBand();
        }
    }

    private void assessBand() {

        double pilotRe = Double.MIN_NORMAL;
        double pilotIm = 0;
        for (int i = band.firstPilot; i < points; i += band.pilotStride) {
            pilotRe += trueRe[i] * knownRe[i] + trueIm[i] * knownIm[i];
            pilotIm += trueIm[i] * knownRe[i] - trueRe[i] * knownIm[i];
        }
        double power = 0;
        double known = 0;
        double re = 0;
        double im = 0;
        for (int i = 0; i < points; i++) {
            power += trueRe[i] * trueRe[i] + trueIm[i] * trueIm[i];
            known += knownRe[i] * knownRe[i] + knownIm[i] * knownIm[i];
            re += trueRe[i] * knownRe[i] + trueIm[i] * knownIm[i];
            im += trueIm[i] * knownRe[i] - trueRe[i] * knownIm[i];
        }
        double pilots = Math.sqrt(pilotRe * pilotRe + pilotIm * pilotIm);
        double turnRe = pilotRe / pilots;
        double turnIm = pilotIm / pilots;
        double factor = (re * turnRe + im * turnIm) / known;
        double skew = (im * turnRe - re * turnIm) / known;
        if (!(factor > 0)) {
            lose();
            return;
        }
        power /= points;
        known /= points;
        double signal = factor * factor * known;
        double misfit = Math.max(0, power - signal);
        double even = evenNoise(power, known, factor, Math.min(8, 4 * Math.sqrt(power * known) / pilots), misfit);
        double total = even + misfit;
        traits[4] = misfit / total;
        traits[5] = skew * skew * known / total;
        joinSubcarriers(factor * turnRe, factor * turnIm, signal, even, total);
    }

    private void assessFlat(double power, double known) {
        if (!(power * known > 0)) {
            lose();
            return;
        }

        margin = power / (neededSinr * evenNoise(power, known, isQam ? Math.sqrt(power / known) : 1, 1, 0));
    }

    private void lose() {
        margin = 0;

        Arrays.fill(traits, 0);
    }

    /** The noise that every subcarrier has alike. This sets the traits that are its parts. */
    private double evenNoise(double power, double known, double factor, double weakPilots, double misfit) {
        double ofEstimate = estimateNoise * (power + antennas * noise) / known;
        double ofPhase = estimates ? (noise + ofEstimate) * weakPilots / 8 : 0;
        double ofScale = isQam ? (factor - 1) * (factor - 1) * known : 0;
        double even = noise + ofEstimate + ofPhase + ofScale;
        double share = 1 / (even + misfit);
        traits[0] = ofEstimate * share;
        traits[1] = 3 * ofPhase * share;
        traits[2] = ofScale * share;
        traits[3] = isQam ? Math.copySign(Math.sqrt(traits[2]), factor - 1) : 0;
        return even;
    }

    /**
     * Under PSK the estimate's error shifts each soft bit. Under QAM that shift depends on the data, and acts as noise.
     */
    private void joinSubcarriers(double factorRe, double factorIm, double signal, double even, double total) {
        double alike = even - traits[0] * total;
        double scaledEstimateNoise = estimateNoise * (factorRe * factorRe + factorIm * factorIm);
        double meanSum = 0;
        double spreadSum = 0;
        double weightedMisfit = 0;
        double gentle = 0;
        for (int i = 0; i < points; i++) {
            double x = factorRe * knownRe[i] - factorIm * knownIm[i];
            double y = factorRe * knownIm[i] + factorIm * knownRe[i];
            double own = x * x + y * y;
            double excess = trueRe[i] * x + trueIm[i] * y - own;
            double cross = trueIm[i] * x - trueRe[i] * y;
            double misfit = excess * excess + cross * cross;
            double mean = isQam ? own : own + excess;
            double heard = trueRe[i] * trueRe[i] + trueIm[i] * trueIm[i] + antennas * noise;
            double variance = knee / 2 * (own * alike + scaledEstimateNoise * heard + (isQam ? misfit : 0));
            if (isQpsk) {
                bits.means[2 * i] = mean + cross;
                bits.means[2 * i + 1] = mean - cross;
                bits.variances[2 * i] = variance;
                bits.variances[2 * i + 1] = variance;
            } else {
                bits.means[i] = mean;
                bits.variances[i] = variance;
            }
            meanSum += mean;
            spreadSum += variance + (isQam ? 0 : isQpsk ? misfit : excess * excess);
            weightedMisfit += misfit;
            gentle += knee * total / (knee * total + own);
        }
        double sinr = knee * bits.joinedSnr(meanSum / spreadSum);
        weightedMisfit /= points * signal;
        traits[6] = Math.max(-1, 1 - sinr / (knee / 2 * meanSum * meanSum / (points * spreadSum)));
        traits[7] = 1 - knee * (points / gentle - 1) * total / signal;
        traits[8] = weightedMisfit / (weightedMisfit + total);
        traits[9] = traits[7] * bits.clustering();
        margin = sinr > 0 ? sinr / neededSinr : 0;
    }
}

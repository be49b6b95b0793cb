package org.v2vfade.sim.ofdm;

import java.util.stream.Stream;
import org.v2vfade.radio.random.Draws;
import org.v2vfade.sim.radio.Rate;

/**
 * Loses what {@link OfdmReceiver} loses, with no bits. Each symbol has a {@linkplain Hazards hazard}, and a random
 * number sets how much hazard the frame survives. The hazards are added up by halving the frame, and a stretch is
 * halved no further once its two ends show that it is harmless or even.
 */
final class FastReceiver implements Receiver {
    /** A symbol is harmless if a whole frame of its like would spend only e^-2 of what the frame survives. */
    private static final double LOG_NEGLIGIBLE = -2;

    /** In an even stretch, the taps' power dips by at most this factor. */
    private static final double EVEN_DIP = 1.05;

    /** And its hazard and its noise change by at most these. */
    private static final double EVEN_LOG_HAZARD = 2;

    private static final double EVEN_NOISE = 1.03;

    /** Over more than a step, an estimate may age worse than at either end, so the ends need this much headroom. */
    private static final double LONG_STRETCH = 1.3;

    /** What is known of one symbol. */
    private static final class Probe {
        final double[] taps;
        int symbol;
        double power;

        /** Minus infinity if a rough look has shown it to be harmless. */
        double logHazard;

        /** Its margin over the least at which it would be harmless. */
        double headroom;

        Probe(int taps) {
            this.taps = new double[2 * taps];
        }

        double times(Probe later, TapCourse course, double steps) {
            double re = 0;
            double im = 0;
            for (int i = 0; i < taps.length; i += 2) {
                re += taps[i] * later.taps[i] + taps[i + 1] * later.taps[i + 1];
                im += taps[i] * later.taps[i + 1] - taps[i + 1] * later.taps[i];
            }
            return course.unspun(re, im, steps);
        }
    }

    private final Symbols symbols;
    private final SymbolQuality quality;
    private final Hazards hazards;
    private final double logCount;

    /** Two for the ends of a stretch, and one for each halving. */
    private final Probe[] probes;

    private double chance;
    private double logHarmless;
    private double harmlessMargin;

    /** The symbols from one node of the course to the next. */
    private int stride;

    /** Times the square of a stretch's length, how far its taps may stray from a straight line. */
    private double stray;

    /** The hazard that the frame can still survive. */
    private double left;

    FastReceiver(Rate rate, int frameBytes, Estimator estimator, DelayProfile profile, int antennas) {
        symbols = new Symbols(rate, frameBytes, estimator, profile, antennas);
        quality = symbols.quality;
        hazards = Hazards.of(new Hazards.Kind(
                rate, estimator, profile.taps().size() == 1, antennas > 1 && estimator != Estimator.IDEAL));
        logCount = StrictMath.log(symbols.count);
        probes = Stream.generate(() -> new Probe(antennas * profile.taps().size()))
                .limit(4L + Integer.SIZE - Integer.numberOfLeadingZeros(symbols.count))
                .toArray(Probe[]::new);
    }

    @Override
    public void listen(FrameChannel channel, double meanSnr, long payloadSeed, long noiseSeed) {
        symbols.listen(channel, meanSnr);
        chance = Draws.uniform(noiseSeed, Draws.RECEPTION);
    }

    @Override
    public boolean decodes(Interference interference) {
        if (symbols.clears(interference, hazards.marginFor(hazards.leastLogSurvived(chance) - logCount))) {
            return true;
        }
        symbols.disturb(interference);
        double logSurvived = hazards.logSurvived(chance);

        left = Math.exp(logSurvived);
        logHarmless = logSurvived - logCount + LOG_NEGLIGIBLE;
        harmlessMargin = hazards.marginFor(logHarmless);
        spend(symbols.at(symbols.bound.doubtfulFrom), symbols.at(symbols.bound.doubtfulUntil));
        return left > 0;
    }

    /** From the end, where an estimate is most out of date, so that a lost frame is soon known to be. */
    private void spend(int first, int last) {
        symbols.course.measure();
        stride = symbols.stride();
        stray = symbols.course.stray() / (stride * stride);
        Probe to = probe(probes[0], last);
        Probe spare = probes[1];
        while (to.symbol > first && left > 0) {
            int corner = Math.max(first, symbols.oldestBefore(to.symbol));
            if (corner == 0 && 4 * to.symbol < stride && to.headroom > 2 * symbols.unevenness(0, to.symbol)) {
                return;
            }
            Probe from = probe(spare, Math.max(corner, to.symbol - 2 * stride));
            spendBetween(from, to, 2);
            spare = to;
            to = from;
        }
    }

    /** Looks at a symbol, and spends its hazard. */
    private Probe probe(Probe into, int symbol) {
        symbols.turnTo(symbol);
        double power = 0;
        for (int part = 0; part < into.taps.length; part++) {
            into.taps[part] = quality.taps[part];
            power += into.taps[part] * into.taps[part];
        }
        into.symbol = symbol;
        into.power = power;
        into.headroom = quality.roughMargin() / harmlessMargin;
        into.logHazard = Double.NEGATIVE_INFINITY;
        if (!(into.headroom > 1.2)) {
            quality.assess();
            double ceiling = hazards.ceiling(quality.traits);
            double relief = hazards.relief(quality.margin, quality.traits);
            into.logHazard = quality.margin > SymbolQuality.HOPELESS ? ceiling - relief : Double.POSITIVE_INFINITY;
            into.headroom = relief / Math.max(1, ceiling - logHarmless);
            left -= into.logHazard < logHarmless ? 0 : symbols.share(symbol) * Math.exp(into.logHazard);
        }
        return into;
    }

    /** Spends the hazards of the symbols between two. */
    private void spendBetween(Probe from, Probe to, int depth) {
        int length = to.symbol - from.symbol;
        if (length == 1 || !(left > 0)) {
            return;
        }
        double both = from.times(to, symbols.course, symbols.steps(length));
        double level =
                Math.max(0, Math.sqrt(TapCourse.leastPower(from.power, to.power, both)) - stray * length * length);
        double dip = Math.min(from.power, to.power) / (level * level);
        double unevenness = symbols.unevenness(from.symbol, to.symbol);
        if (Math.min(from.headroom, to.headroom)
                > dip * Math.sqrt(dip) * unevenness * (length > stride ? LONG_STRETCH : 1)) {
            return;
        }
        double rise = to.logHazard - from.logHazard;
        int steady = symbols.steadyFrom();
        boolean corner = from.symbol < steady && steady < to.symbol;
        if (dip < EVEN_DIP
                && !corner
                && length <= stride
                && unevenness < EVEN_NOISE
                && Math.abs(rise) < EVEN_LOG_HAZARD
                && both * both > 0.96 * from.power * to.power) {
            // The mean of an exponential, to second order.
            left -= (length - 1) * Math.exp(from.logHazard + rise / 2) * (1 + rise * rise / 24);
            return;
        }
        Probe middle = probe(probes[depth], corner && length <= stride ? steady : (from.symbol + to.symbol) / 2);
        spendBetween(middle, to, depth + 1);
        spendBetween(from, middle, depth + 1);
    }
}

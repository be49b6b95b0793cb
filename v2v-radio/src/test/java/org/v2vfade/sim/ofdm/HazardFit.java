package org.v2vfade.sim.ofdm;

import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.v2vfade.sim.ofdm.CalibrationFrames.Frame;
import org.v2vfade.sim.ofdm.CalibrationFrames.Point;

/** Finds the {@link Hazards} under which some frames' fates are likeliest, by Fisher's scoring. */
final class HazardFit {
    /**
     * A frame's exposure is minus the logarithm of its chance. Within these, a double tells that chance from 0 and 1.
     */
    private static final double LEAST_EXPOSURE = 1e-7;

    private static final double MOST_EXPOSURE = 16;

    private final int traits;
    private final boolean combines;
    private final List<Frame> frames;
    private final double[] guess;

    HazardFit(Hazards.Kind row, List<Frame> frames) {
        traits = row.traits();
        combines = row.combines();
        this.frames = frames;
        guess = new double[Hazards.size(traits)];
        guess[Hazards.POWER] = 1;
        guess[Hazards.LOG_SPREAD] = -2;
        guess[Hazards.LINEAR] = 3;
        guess[Hazards.LINEAR + 1 + traits] = 8;
        if (combines) {
            startFrom(new Hazards.Kind(row.rate(), row.estimator(), row.flat(), false));
        }
    }

    /** Takes the table's fit for one antenna, which lacks the last traits. */
    private void startFrom(Hazards.Kind single) {
        double[] row = Hazards.row(single.name());
        int own = single.traits();
        System.arraycopy(row, 2, guess, 0, Hazards.LINEAR + 1 + own);
        int from = 2 + Hazards.LINEAR + 1 + own;
        int to = Hazards.LINEAR + 1 + traits;
        guess[to++] = row[from++];
        for (int i = 0; i < own; i++) {
            System.arraycopy(row, from, guess, to, 1 + own - i);
            from += 1 + own - i;
            to += 1 + traits - i;
        }
    }

    /** How tightly a number is held to its first guess. The root's factor must not turn a falling hazard round. */
    private double ridge(int index) {
        return index == Hazards.POWER ? 30 : index < Hazards.LINEAR ? 1 : combines ? 0.1 : 0.02;
    }

    /** Each step is halved until it gains. */
    double[] likeliest() {
        double[] fit = guess;
        double best = merit(fit);
        double before;
        do {
            RealVector step = step(fit);
            before = best;
            for (double share = 1; share > 0.001 && best == before; share /= 2) {
                double[] tried =
                        step.mapMultiply(share).add(new ArrayRealVector(fit)).toArray();
                double merit = merit(tried);
                if (merit > best) {
                    best = merit;
                    fit = tried;
                }
            }
        } while (best > before + 0.1);
        return fit;
    }

    private double merit(double[] fit) {
        double merit = logLikelihood(new Hazards(0, traits, fit), frames);
        for (int i = 0; i < fit.length; i++) {
            merit -= ridge(i) * (fit[i] - guess[i]) * (fit[i] - guess[i]) / 2;
        }
        return merit;
    }

    static double logLikelihood(Hazards hazards, List<Frame> frames) {
        double total = 0;
        for (Frame frame : frames) {
            double sum = 0;
            for (Point point : frame.points()) {
                sum += hazard(hazards, point);
            }
            double exposure = Math.max(LEAST_EXPOSURE, Math.min(MOST_EXPOSURE, exposure(hazards, sum)));
            total += frame.lost() ? Math.log(-Math.expm1(-exposure)) : -exposure;
        }
        return total;
    }

    static double hazard(Hazards hazards, Point point) {
        return point.weight()
                * Math.exp(hazards.ceiling(point.traits()) - hazards.relief(point.margin(), point.traits()));
    }

    private static double exposure(Hazards hazards, double sum) {
        return Math.log1p(hazards.spread * Math.pow(sum, hazards.power)) / hazards.spread;
    }

    private RealVector step(double[] fit) {
        Hazards hazards = new Hazards(0, traits, fit);
        double[][] information = new double[fit.length][fit.length];
        double[] score = new double[fit.length];
        for (Frame frame : frames) {
            double[] gradient = new double[fit.length];
            double exposure = exposure(hazards, frame, gradient);
            double odds = 1 / Math.expm1(exposure);
            for (int i = 0; i < fit.length && exposure > LEAST_EXPOSURE && exposure < MOST_EXPOSURE; i++) {
                score[i] += (frame.lost() ? odds : -1) * gradient[i];
                if (gradient[i] != 0) {
                    add(information[i], odds * gradient[i], gradient);
                }
            }
        }
        for (int i = 0; i < fit.length; i++) {
            information[i][i] += ridge(i);
            score[i] -= ridge(i) * (fit[i] - guess[i]);
        }
        return new LUDecomposition(new Array2DRowRealMatrix(information))
                .getSolver()
                .solve(new ArrayRealVector(score));
    }

    private static void add(double[] row, double factor, double[] gradient) {
        for (int i = 0; i < row.length; i++) {
            row[i] += factor * gradient[i];
        }
    }

    /** Also gives the exposure's gradient. */
    private static double exposure(Hazards hazards, Frame frame, double[] gradient) {
        double sum = 0;
        for (Point point : frame.points()) {
            sum += addGradient(hazards, point, gradient);
        }
        double raised = Math.pow(sum, hazards.power);
        double rise = raised / (1 + hazards.spread * raised);
        for (int i = Hazards.ROOT; i < gradient.length; i++) {
            gradient[i] *= rise * hazards.power / sum;
        }
        gradient[Hazards.POWER] = rise * Math.log(sum);
        gradient[Hazards.LOG_SPREAD] = rise - exposure(hazards, sum);
        return exposure(hazards, sum);
    }

    /** Adds the gradient of a point's hazard, and returns that hazard. */
    private static double addGradient(Hazards hazards, Point point, double[] gradient) {
        double[] values = point.traits();
        double hazard = hazard(hazards, point);
        gradient[Hazards.ROOT] -= hazard * Math.sqrt(point.margin());
        int term = Hazards.LINEAR;
        gradient[term++] += hazard;
        for (double value : values) {
            gradient[term++] += hazard * value;
        }
        double pull = hazards.slope(values) > Hazards.LEAST_SLOPE ? -hazard * point.margin() : 0;
        gradient[term++] += pull;
        for (int i = 0; i < values.length; i++) {
            gradient[term++] += pull * values[i];
            for (int j = i; j < values.length; j++) {
                gradient[term++] += pull * values[i] * values[j];
            }
        }
        return hazard;
    }
}

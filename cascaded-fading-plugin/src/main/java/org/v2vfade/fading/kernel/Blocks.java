package org.v2vfade.fading.kernel;

import java.util.ArrayList;
import java.util.List;

/** Evenly spaced gains of one link, stretch by stretch: first each ring's two parts, then their product. Immutable. */
public final class Blocks {
    private final List<Tones> parts;
    private final double scale;
    private final LineOfSight lineOfSight;
    private final double highestHz;

    public Blocks(RingTones first, RingTones second, LineOfSight lineOfSight, double losDopplerHz, double losTurns) {
        this.lineOfSight = lineOfSight;
        List<Tones> all =
                new ArrayList<>(List.of(first.inPhase(), first.quadrature(), second.inPhase(), second.quadrature()));
        if (lineOfSight.direct() > 0) {
            all.add(new Tones(new double[] {losDopplerHz}, new double[] {losTurns}));
            all.add(new Tones(new double[] {losDopplerHz}, new double[] {losTurns - 0.25}));
        }
        parts = List.copyOf(all);
        scale = lineOfSight.scattered() / Math.sqrt((double) first.count() * second.count());
        highestHz = parts.stream().mapToDouble(Tones::highestHz).max().orElseThrow();
    }

    public void fill(double startSeconds, double stepSeconds, double[] re, double[] im) {
        int series = Math.min(re.length, Polynomials.stretch(highestHz, stepSeconds));
        int stretch = series > 0 ? series : Math.min(re.length, Tones.MAX_STRETCH);
        int atOnce = series == 0 ? 1 : Math.min(Polynomials.STRETCHES, (re.length - 1) / series + 1);
        List<Polynomials> fine = series == 0
                ? List.of()
                : parts.stream()
                        .map(part -> new Polynomials(part, stepSeconds, series, atOnce))
                        .toList();
        double[] places = Polynomials.places(series);
        double[][] values = new double[parts.size() + 2][Polynomials.padded(stretch)];
        double[] outRe = values[parts.size()];
        double[] outIm = values[parts.size() + 1];
        int count;
        for (int done = 0; done < re.length; done += count) {
            count = Math.min(stretch, re.length - done);
            for (int part = 0; part < parts.size(); part++) {
                int index = done / stretch % atOnce;
                if (series > 0) {
                    if (index == 0) {
                        fine.get(part)
                                .prepare(
                                        startSeconds + done * stepSeconds,
                                        Math.min(atOnce, (re.length - done - 1) / series + 1));
                    }
                    fine.get(part).evaluate(index, places, values[part], count);
                } else {
                    parts.get(part).fillDirectly(startSeconds + done * stepSeconds, stepSeconds, values[part], count);
                }
            }
            products(values[0], values[2], -scale, values[1], values[3], outRe, count);
            products(values[0], values[3], scale, values[1], values[2], outIm, count);
            if (lineOfSight.direct() > 0) {
                addScaled(outRe, lineOfSight.direct(), values[4], count);
                addScaled(outIm, lineOfSight.direct(), values[5], count);
            }
            System.arraycopy(outRe, 0, re, done, count);
            System.arraycopy(outIm, 0, im, done, count);
        }
    }

    /** out = scale a b + otherScale c d. One output a loop keeps the body small enough to vectorise. */
    private void products(double[] a, double[] b, double otherScale, double[] c, double[] d, double[] out, int count) {
        for (int k = 0; k < count; k++) {
            out[k] = scale * a[k] * b[k] + otherScale * c[k] * d[k];
        }
    }

    static void addScaled(double[] out, double factor, double[] values, int count) {
        for (int k = 0; k < count; k++) {
            out[k] += factor * values[k];
        }
    }
}

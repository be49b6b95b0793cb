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
        int stretch = Math.min(re.length + re.length % 2, Polynomials.stretch(highestHz, stepSeconds));
        if (stretch > 0) {
            fillByPolynomials(startSeconds, stepSeconds, stretch, re, im);
        } else {
            fillDirectly(startSeconds, stepSeconds, re, im);
        }
    }

    private void fillDirectly(double startSeconds, double stepSeconds, double[] re, double[] im) {
        double[][] values = values(Math.min(re.length, Tones.MAX_STRETCH));
        int count;
        for (int done = 0; done < re.length; done += count) {
            count = Math.min(Tones.MAX_STRETCH, re.length - done);
            for (int part = 0; part < parts.size(); part++) {
                parts.get(part).fillDirectly(startSeconds + done * stepSeconds, stepSeconds, values[part], count);
            }
            combine(values, count);
            System.arraycopy(values[parts.size()], 0, re, done, count);
            System.arraycopy(values[parts.size() + 1], 0, im, done, count);
        }
    }

    private void fillByPolynomials(double startSeconds, double stepSeconds, int stretch, double[] re, double[] im) {
        int stretches = (re.length - 1) / stretch + 1;
        int atOnce = Math.min(Polynomials.STRETCHES, stretches);
        List<Polynomials> fine = parts.stream()
                .map(part -> new Polynomials(part, stepSeconds, stretch, atOnce))
                .toList();
        int half = stretch / 2;
        double[] places = Polynomials.places(stretch);
        double[][] earlier = values(half);
        double[][] later = values(half);
        for (int i = 0; i < stretches; i++) {
            int done = i * stretch;
            for (int part = 0; part < parts.size(); part++) {
                if (i % atOnce == 0) {
                    fine.get(part).prepare(startSeconds + done * stepSeconds, Math.min(atOnce, stretches - i));
                }
                fine.get(part).evaluate(i % atOnce, places, earlier[part], later[part]);
            }
            combine(earlier, half);
            combine(later, half);
            unfold(earlier[parts.size()], later[parts.size()], half, re, done);
            unfold(earlier[parts.size() + 1], later[parts.size() + 1], half, im, done);
        }
    }

    /** Puts a stretch's halves in the order of time, as far as there is room. */
    private static void unfold(double[] earlier, double[] later, int half, double[] out, int from) {
        int room = out.length - from;
        int count = Math.min(half, room);
        for (int k = 0; k < count; k++) {
            out[from + k] = earlier[half - 1 - k];
        }
        System.arraycopy(later, 0, out, from + count, Math.min(half, room - count));
    }

    /** A row for each part, and two more for the gain. */
    private double[][] values(int samples) {
        return new double[parts.size() + 2][Polynomials.padded(samples)];
    }

    private void combine(double[][] values, int count) {
        double[] re = values[parts.size()];
        double[] im = values[parts.size() + 1];
        products(values[0], values[2], -scale, values[1], values[3], re, count);
        products(values[0], values[3], scale, values[1], values[2], im, count);
        if (lineOfSight.direct() > 0) {
            addScaled(re, lineOfSight.direct(), values[4], count);
            addScaled(im, lineOfSight.direct(), values[5], count);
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

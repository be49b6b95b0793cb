package org.v2vfade.sim.ofdm;

import java.util.Arrays;

/** A complex value for each subcarrier. The loops are short and plain, so that the JIT compiler vectorises them. */
final class Spectrum {
    final float[] re = new float[Subcarriers.ALL];
    final float[] im = new float[Subcarriers.ALL];

    void fill(float x, float y) {
        Arrays.fill(re, x);
        Arrays.fill(im, y);
    }

    /** Adds (x + jy) times another. */
    void add(float x, float y, Spectrum other) {
        float[] a = other.re;
        float[] b = other.im;
        float[] outRe = re;
        float[] outIm = im;
        for (int i = 0; i < Subcarriers.ALL; i++) {
            float p = a[i];
            float q = b[i];
            outRe[i] += x * p - y * q;
            outIm[i] += x * q + y * p;
        }
    }

    /** Scales this noise, and adds a channel times what was sent. */
    void hear(float scale, Spectrum channel, float[] sentRe, float[] sentIm) {
        float[] a = channel.re;
        float[] b = channel.im;
        float[] outRe = re;
        float[] outIm = im;
        for (int i = 0; i < Subcarriers.ALL; i++) {
            float p = a[i];
            float q = b[i];
            float x = sentRe[i];
            float y = sentIm[i];
            outRe[i] = scale * outRe[i] + (p * x - q * y);
            outIm[i] = scale * outIm[i] + (p * y + q * x);
        }
    }

    /** Becomes what was heard over what was sent. */
    void divide(Spectrum heard, float[] sentRe, float[] sentIm) {
        for (int i = 0; i < Subcarriers.ALL; i++) {
            float x = sentRe[i];
            float y = sentIm[i];
            float inverse = 1 / (x * x + y * y);
            re[i] = (heard.re[i] * x + heard.im[i] * y) * inverse;
            im[i] = (heard.im[i] * x - heard.re[i] * y) * inverse;
        }
    }

    void mean(Spectrum one, Spectrum other) {
        for (int i = 0; i < Subcarriers.ALL; i++) {
            re[i] = 0.5f * (one.re[i] + other.re[i]);
            im[i] = 0.5f * (one.im[i] + other.im[i]);
        }
    }

    /** Becomes another, smoothed over neighbouring subcarriers. */
    void smooth(Spectrum raw) {
        for (int i = 0; i < Subcarriers.ALL; i++) {
            re[i] = 0.7f * raw.re[i] + 0.15f * (raw.re[Subcarriers.BELOW[i]] + raw.re[Subcarriers.ABOVE[i]]);
            im[i] = 0.7f * raw.im[i] + 0.15f * (raw.im[Subcarriers.BELOW[i]] + raw.im[Subcarriers.ABOVE[i]]);
        }
    }
}

package org.v2vfade.sim.input;

import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Numbers in data files. */
public final class Numbers {
    private static final int EXACT_DIGITS = 15;
    private static final int MAX_LENGTH = 400;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private Numbers() {}

    /**
     * A finite decimal number, or NaN for any other text. Up to 15 digits and a power of ten are both exact in a
     * double, so one division rounds the usual short number correctly, several times faster than the general parser.
     */
    public static double parse(String text) {
        long digits = 0;
        int count = 0;
        int point = -1;
        boolean negative = text.startsWith("-");
        for (int i = negative ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && count < EXACT_DIGITS) {
                digits = 10 * digits + (c - '0');
                count++;
            } else if (c == '.' && point < 0) {
                point = count;
            } else {
                return general(text.replace('−', '-'));
            }
        }
        double value = count == 0 ? Double.NaN : digits / POWERS_OF_TEN[point < 0 ? 0 : count - point];
        return negative ? -value : value;
    }

    private static double general(String text) {
        double value =
                text.length() < MAX_LENGTH && DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }
}

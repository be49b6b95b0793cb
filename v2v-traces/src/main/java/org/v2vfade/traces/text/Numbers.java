package org.v2vfade.traces.text;

/** Numbers in data files. */
public final class Numbers {
    private static final int MAX_LENGTH = 400;

    private Numbers() {}

    /** A finite number, or NaN for any other text. Java's own suffixes, as in 5d, are no part of one. */
    public static double parse(String text) {
        try {
            boolean plain = !text.isEmpty() && text.length() < MAX_LENGTH && text.charAt(text.length() - 1) <= '9';
            double value = plain ? Double.parseDouble(text.replace('−', '-')) : Double.NaN;
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}

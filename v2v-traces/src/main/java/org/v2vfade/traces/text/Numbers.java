package org.v2vfade.traces.text;

import com.fasterxml.jackson.core.io.NumberInput;

/** Numbers in data files. */
public final class Numbers {
    private static final int MAX_LENGTH = 400;

    private Numbers() {}

    /**
     * A finite number, or NaN for any other text. Java's own suffixes, as in 5d, are no part of one. Jackson's parser
     * is several times as fast as the JDK's.
     */
    public static double parse(String text) {
        try {
            boolean plain = !text.isEmpty() && text.length() < MAX_LENGTH && text.charAt(text.length() - 1) <= '9';
            double value = plain ? NumberInput.parseDouble(text.replace('−', '-'), true) : Double.NaN;
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}

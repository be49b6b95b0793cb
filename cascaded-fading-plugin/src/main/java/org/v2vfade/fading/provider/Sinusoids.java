package org.v2vfade.fading.provider;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.v2vfade.api.Parameter;
import org.v2vfade.fading.kernel.Ring;

/** The size of each ring; the first belongs to the lower id. */
record Sinusoids(int first, int second) {
    static final Parameter<Sinusoids> PARAMETER = parameter(16, Ring.MAX_COUNT);

    static Parameter<Sinusoids> parameter(int defaultCount, int max) {
        return Parameter.of(
                "sinusoids",
                "Sinusoids in each ring",
                "a whole number from 1 to " + max + ", or one for each ring such as [16, 32]",
                Integer.toString(defaultCount),
                text -> parse(text, max));
    }

    private static Sinusoids parse(String text, int max) {
        Matcher pair = Pattern.compile("\\[\\s*(\\d+)\\s*,\\s*(\\d+)\\s*]").matcher(text);
        boolean two = pair.matches();
        int first = Integer.parseInt(two ? pair.group(1) : text);
        int second = two ? Integer.parseInt(pair.group(2)) : first;
        if (Math.min(first, second) < 1 || Math.max(first, second) > max) {
            throw new IllegalArgumentException("out of range");
        }
        return new Sinusoids(first, second);
    }
}

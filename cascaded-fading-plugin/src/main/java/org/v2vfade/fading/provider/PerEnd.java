package org.v2vfade.fading.provider;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.v2vfade.api.Parameter;

/** A value for each end of a link; the first belongs to the lower id. Users give one for both, or a list of two. */
record PerEnd<T>(T first, T second) {
    private static final Pattern PAIR = Pattern.compile("\\[([^,]*),([^,]*)]");

    static Parameter<PerEnd<Integer>> sinusoids(int max) {
        Parameter<Integer> one = Parameter.integer("sinusoids", "Sinusoids in each ring", 16, 1, max);
        return of(one, "[16, 32]");
    }

    /** Widens a parameter to take a value for each end. */
    static <T> Parameter<PerEnd<T>> of(Parameter<T> one, String example) {
        return Parameter.of(
                one.name(),
                one.description(),
                one.expected() + ", or one for each end such as " + example,
                one.defaultText(),
                text -> {
                    Matcher pair = PAIR.matcher(text);
                    return pair.matches()
                            ? new PerEnd<>(one.parse(pair.group(1)), one.parse(pair.group(2)))
                            : new PerEnd<>(one.parse(text), one.parse(text));
                });
    }
}

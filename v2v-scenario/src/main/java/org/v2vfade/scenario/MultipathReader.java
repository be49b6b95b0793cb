package org.v2vfade.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.v2vfade.scenario.document.Node;
import org.v2vfade.scenario.document.Section;
import org.v2vfade.scenario.document.ValueType;
import org.v2vfade.scenario.document.Values;
import org.v2vfade.sim.ofdm.DelayProfile;
import org.v2vfade.sim.scenario.Radio;

/** Reads {@code multipath}: a profile's name, or a list of taps. */
final class MultipathReader {
    private static final String FLAT = "flat";
    static final ValueType<String> NAMES = Values.oneOf(
            Stream.concat(Stream.of(FLAT), DelayProfile.names().stream()).toList());

    private MultipathReader() {}

    static DelayProfile read(Section root, Radio radio, ChannelReader channels) {
        if (!root.has(Keys.MULTIPATH)) {
            return DelayProfile.FLAT;
        }
        if (radio.receiver().errorCurve().isPresent() && !root.is(Keys.MULTIPATH, FLAT)) {
            root.problem(
                    Keys.MULTIPATH,
                    "needs the error-model ofdm-fast or ofdm. The others know one gain for the whole band, so they cannot tell what echoes do to a frame");
        }
        if (root.node(Keys.MULTIPATH) instanceof Node.Scalar) {
            String name = root.get(Keys.MULTIPATH);
            return name.equals(FLAT) ? DelayProfile.FLAT : DelayProfile.named(name);
        }
        root.resolve(Keys.MULTIPATH.name(), root.node(Keys.MULTIPATH).plain());
        if (!(root.node(Keys.MULTIPATH) instanceof Node.Items list)
                || list.items().isEmpty()
                || list.items().size() > DelayProfile.MAX_TAPS) {
            root.problem(
                    Keys.MULTIPATH,
                    "must be a profile's name, or a list of 1 to " + DelayProfile.MAX_TAPS
                            + " taps such as [{delay: 0 ns, power: 0 dB}, {delay: 100 ns, power: -10 dB}]");
            return DelayProfile.FLAT;
        }
        List<DelayProfile.Tap> taps = new ArrayList<>();
        for (Node item : list.items()) {
            Section tap = root.item(Keys.MULTIPATH, item, Keys.IN_TAP);
            taps.add(new DelayProfile.Tap(
                    tap.require(Keys.DELAY),
                    tap.require(Keys.TAP_POWER),
                    tap.get(Keys.TAP_DOPPLER),
                    tap.has(Keys.TAP_CHANNEL) ? channels.ofTap(tap.model(Keys.TAP_CHANNEL)) : Optional.empty()));
            if (tap.has(Keys.DELAY)
                    && taps.get(taps.size() - 1).delaySeconds() < taps.get(0).delaySeconds()) {
                tap.problem(
                        Keys.DELAY,
                        "is before the first tap's. That one has the line of sight, so list the earliest first");
            }
        }
        return DelayProfile.of(taps);
    }
}

package org.v2vfade.scenario;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.scenario.document.Section;
import org.v2vfade.sim.environment.Environment;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.scenario.Classes;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Radio;
import org.v2vfade.sim.scenario.Thresholds;
import org.v2vfade.sim.scenario.VehicleClass;

/** Reads {@code network.mac}, and the keys that go with {@code edca}. */
final class ContentionReader {
    private ContentionReader() {}

    /** Whether a scenario's senders compete for the medium. */
    static boolean contends(Section root) {
        return root.has(Keys.NETWORK) && !root.peek(Keys.NETWORK.name()).is(Keys.MAC, "ideal");
    }

    /** The keys are read under {@code mac: ideal} too, so that a sweep of the MAC can share one section. */
    static Network.@Nullable Contention read(
            Section section,
            Radio radio,
            Classes classes,
            Environment environment,
            Environment.BestLink best,
            double range) {
        boolean edca = section.get(Keys.MAC).equals("edca");
        if (!edca && Keys.FOR_EDCA.stream().noneMatch(section::has)) {
            return null;
        }
        // The classes have taken it. This fills in its default.
        section.get(Keys.CATEGORY);
        double floor = section.get(Keys.FLOOR);
        double capture = section.get(Keys.CAPTURE);
        Thresholds thresholds = new Thresholds(
                section.get(Keys.LOCK, usualLock(classes)), capture, section.get(Keys.SENSE), section.get(Keys.ENERGY));
        double near = section.find(Keys.FAR_FIELD).orElse(Double.POSITIVE_INFINITY);
        if (near < range) {
            section.problem(Keys.FAR_FIELD, "must be at least network.range, since every frame in range is counted");
        }
        // Where a radio acts on less than the noise, the floor counts from that level instead.
        double leastWatts = floor
                * DoubleStream.of(
                                radio.noiseWatts(),
                                radio.noiseWatts() * thresholds.lockSinr(),
                                thresholds.senseWatts(),
                                thresholds.energyWatts(),
                                Thresholds.ETSI_WATTS)
                        .min()
                        .orElseThrow();
        double reach = Math.max(
                range,
                environment.reachMetres(
                        leastWatts / (radio.txWatts() * (classes.greatestBudget() / radio.budget())), best));
        return edca ? new Network.Contention(reach, Math.min(reach, near), thresholds) : null;
    }

    /** The lock must not hide a part of the user's own error curve. */
    private static String usualLock(Classes classes) {
        double lowest = classes.all().stream()
                .filter(VehicleClass::sends)
                .flatMapToDouble(sender -> sender.radio().lowestDecodedSnr().stream())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return lowest < Keys.LOCK.usual()
                ? BigDecimal.valueOf(Math.max(-200, Decibels.ofRatio(lowest)))
                                .setScale(9, RoundingMode.HALF_EVEN)
                                .stripTrailingZeros()
                                .toPlainString()
                        + " dB"
                : Keys.LOCK.standIn();
    }
}

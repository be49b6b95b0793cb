package org.v2vfade.study.scenario;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.v2vfade.sim.metrics.Correlation;
import org.v2vfade.sim.ofdm.DelayProfile;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.sim.scenario.Topology;
import org.v2vfade.study.document.Section;
import org.v2vfade.study.document.Values;

/** Points out what is allowed in a scenario, but may mislead. */
final class ScenarioWarnings {
    /** The RMS sum of the two Doppler shifts times the airtime, above which a table misses too much. docs/receiver.md derives it. */
    private static final double MOST_CYCLES_IN_A_FRAME = 0.15;

    private final Consumer<String> warn;
    private final IdentityHashMap<Object, Map<Long, Double>> speeds = new IdentityHashMap<>();

    ScenarioWarnings(Consumer<String> warn) {
        this.warn = warn;
    }

    void check(Scenario scenario, Section channel, Section radio) {
        checkReceiver(scenario, radio);
        if (scenario.topology().blocked() && channel.has("k")) {
            warn.accept("urban-nlos is a path with no line of sight, so channel.k has no effect");
        }
        if (!scenario.topology().usesBudget() && RadioReader.changesBudget(scenario.radio())) {
            warn.accept(
                    "link.mean-snr sets the SNR, so radio.tx-power and radio.noise have no effect; link.distance would use them");
        }
        Correlation.blindSpot(scenario)
                .ifPresent(why -> warn.accept("one replication gives no intervals here, as " + why
                        + ": set replications to 10 or more, or set a precision"));
    }

    private void checkReceiver(Scenario scenario, Section radio) {
        String model = scenario.channel().provider().name();
        List<DelayProfile.Tap> taps = scenario.channel().profile().taps();
        if (model.equals("c2c") && taps.stream().skip(1).allMatch(tap -> tap.dopplerHz() == 0)) {
            warn.accept(
                    taps.size() == 1
                            ? "c2c's first tap is constant, so it does not fade without multipath"
                            : "c2c takes each tap's Doppler shift from multipath, and with none the echoes stand still");
        }
        if (scenario.radio().bitByBit()) {
            if (Values.flag(radio.node(Keys.FRAME_FADING).flow()).equals(Optional.of(false))) {
                warn.accept(
                        "under ofdm the channel always changes within a frame, so radio.frame-fading has no effect");
            }
        } else if (scenario.channel().provider().timeCorrelated()
                && !List.of("none", "c2c").contains(model)
                && cyclesInAFrame(scenario) > MOST_CYCLES_IN_A_FRAME) {
            warn.accept(
                    "at these speeds the channel changes within a frame, which a real receiver cannot follow as well as nist and threshold assume; 'error-model: ofdm' under radio simulates one");
        }
    }

    private double cyclesInAFrame(Scenario scenario) {
        Topology topology = scenario.topology();
        double speed = speeds.computeIfAbsent(
                        topology.match(link -> link, Network::mobility), unused -> new HashMap<>())
                .computeIfAbsent(scenario.endNanos(), topology::rmsSpeed);
        return Math.sqrt(2) * speed / scenario.channel().settings().wavelengthMetres() * scenario.airtimeNanos() * 1e-9;
    }
}

package org.v2vfade.scenario;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.v2vfade.scenario.document.Key;
import org.v2vfade.scenario.document.Node;
import org.v2vfade.scenario.document.Section;
import org.v2vfade.scenario.document.Values;
import org.v2vfade.sim.channel.ChannelTraits;
import org.v2vfade.sim.environment.VehicleBlocking;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.sim.scenario.VehicleClass;

/** Warns of the keys that have no effect at any sweep point. They are allowed, so that points can share a section. */
final class IdleKeys {
    private final Consumer<String> warn;
    private final Consumer<String> warnOfChannel;
    private final Map<String, String> idle = new LinkedHashMap<>();
    private final Set<String> useful = new HashSet<>();

    IdleKeys(Consumer<String> warn, Consumer<String> warnOfChannel) {
        this.warn = warn;
        this.warnOfChannel = warnOfChannel;
    }

    void check(Section root, Scenario scenario, ChannelTraits traits) {
        note(root.peek("channel"), "k", !scenario.topology().blocked(), "urban-nlos is a path with no line of sight");
        if (root.node(Keys.MULTIPATH) instanceof Node.Items taps
                && taps.items().stream()
                        .anyMatch(tap -> tap instanceof Node.Mapping keys
                                && keys.fields().containsKey(Keys.TAP_DOPPLER.name()))) {
            note(
                    "multipath.doppler",
                    traits.followsTaps(),
                    "this channel takes its Doppler shifts from the vehicles' motion");
        }
        checkRadio(root.peek(Keys.RADIO.name()), scenario);
        if (scenario.topology() instanceof Network network) {
            checkNetwork(root.peek(Keys.NETWORK.name()), network);
        }
    }

    private void checkRadio(Section radio, Scenario scenario) {
        note(radio, radio.is(Keys.ERROR_MODEL, "threshold"), "it is for 'error-model: threshold'", Keys.THRESHOLD);
        note(radio, radio.is(Keys.ERROR_MODEL, "table"), "it is for 'error-model: table'", Keys.ERROR_TABLE);
        boolean combines = scenario.classes().stream()
                .anyMatch(kind -> kind.radio().antennas().count() > 1);
        boolean columns =
                scenario.topology().link().filter(link -> link.txAntennas() > 1).isPresent();
        note(radio, combines, "it needs a receiver with several antennas", Keys.COMBINING);
        note(radio, combines || columns, "it needs several antennas", Keys.SPACING);
        note(
                radio,
                combines || !columns,
                "a frame is sent from the first antenna, so only gains uses the others",
                Keys.ANTENNAS);
        boolean byCurve = scenario.radio().receiver().errorCurve().isPresent();
        note(radio, !byCurve, "it is for the error models ofdm-fast and ofdm", Keys.RECEIVER);
        if (Values.flag(radio.node(Keys.FRAME_FADING).flow()).equals(Optional.of(false))) {
            note(
                    radio,
                    byCurve,
                    "under ofdm-fast and ofdm the channel always changes within a frame",
                    Keys.FRAME_FADING);
        }
        if (RadioReader.changesBudget(scenario.radio())) {
            note(
                    radio,
                    scenario.topology().usesBudget() || scenario.radio().leastSnr() > 0,
                    "link.mean-snr sets the SNR; link.distance would use the radio's powers",
                    Keys.TX_POWER,
                    Keys.NOISE);
        }
    }

    private void checkNetwork(Section section, Network network) {
        String forEdca = "it is for 'mac: edca'";
        Keys.FOR_EDCA.forEach(key -> note(section, network.contended(), forEdca, key));
        VehicleBlocking blocking = network.environment().vehicles();
        if (section.is(Keys.BLOCKING, "statistical")) {
            note(
                    section,
                    blocking != VehicleBlocking.NONE,
                    "only the highway and urban path losses block links by chance",
                    Keys.BLOCKING);
        }
        note(
                section,
                !network.environment().buildings().outlines().isEmpty(),
                "it needs the urban path-loss, and a file with a building",
                Keys.BUILDINGS);
        boolean geometric = blocking == VehicleBlocking.GEOMETRIC;
        String forGeometric = "it is for 'blocking: geometric'";
        Section classes = section.peek(Keys.CLASSES.name());
        for (VehicleClass kind : network.classes().all()) {
            Section own = classes.peek(kind.name());
            note(own, geometric, forGeometric, Keys.BODY_LENGTH, Keys.BODY_WIDTH);
            boolean blocksByChance = kind.name().equals(VehicleClass.DEFAULT) && blocking != VehicleBlocking.NONE;
            note(own, geometric || blocksByChance || !own.has(Keys.OWN_ANTENNA_HEIGHT), forGeometric, Keys.BODY_HEIGHT);
            boolean sends = Values.flag(own.node(Keys.SENDS).flow()).orElse(true);
            String listens = "the class does not send";
            note(own, sends, listens, Keys.OWN_POWER, Keys.OWN_RATE, Keys.OWN_SIZE, Keys.OWN_INTERVAL, Keys.OWN_JITTER);
            note(own, sends && network.contended(), sends ? forEdca : listens, Keys.OWN_CATEGORY);
        }
    }

    private void note(Section section, boolean hasEffect, String why, Key<?>... keys) {
        Stream.of(keys).forEach(key -> note(section, key.name(), hasEffect, why));
    }

    private void note(Section section, String key, boolean hasEffect, String why) {
        if (section.has(key)) {
            note(section.path(key), hasEffect, why);
        }
    }

    private void note(String path, boolean hasEffect, String why) {
        if (hasEffect) {
            useful.add(path);
        } else {
            idle.putIfAbsent(path, why);
        }
    }

    /** Call it after the last point. */
    void report() {
        idle.keySet().removeAll(useful);
        idle.forEach((path, why) -> (path.matches("(channel|multipath)\\..*") ? warnOfChannel : warn)
                .accept(path + " has no effect: " + why));
    }
}

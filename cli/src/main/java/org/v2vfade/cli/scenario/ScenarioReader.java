package org.v2vfade.cli.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.cli.document.Dimension;
import org.v2vfade.cli.document.Node;
import org.v2vfade.cli.document.Section;
import org.v2vfade.cli.document.Values;
import org.v2vfade.sim.input.Clock;
import org.v2vfade.sim.metrics.Batches;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.scenario.Channel;
import org.v2vfade.sim.scenario.Link;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Radio;
import org.v2vfade.sim.scenario.Sampling;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.sim.scenario.Setting;
import org.v2vfade.sim.scenario.Traffic;

/** Reads the document of one sweep point. */
final class ScenarioReader {
    private static final int MAX_REPLICATIONS = 10_000_000;

    private final ChannelReader channels;
    private final NetworkReader networks;
    private final ScenarioFiles files;
    private final Consumer<String> warn;

    ScenarioReader(ChannelProviders providers, ScenarioFiles files, Consumer<String> warn) {
        this.warn = warn;
        this.channels = new ChannelReader(providers);
        this.networks = new NetworkReader(files, warn);
        this.files = files;
    }

    /** Empty only after a problem has been added. */
    Optional<SweepPoint> read(Section root, List<String> labels) {
        Keys.check(root, "");
        root.get("name", files.stem(), Function.identity());
        long seed = root.get("seed", "1", Values.whole(Long.MIN_VALUE, Long.MAX_VALUE));
        Sampling sampling = sampling(root);
        Section channelSection = root.section("channel", "model");
        Section radioSection = Keys.check(root.section("radio"), "radio");
        double carrierHz = radioSection.get("carrier", "5.9 GHz", Dimension.FREQUENCY.between("1 MHz", "1000 GHz"));
        Optional<Channel> channel = channels.read(channelSection, carrierHz);
        Traffic traffic = RadioReader.traffic(Keys.check(root.section("traffic"), "traffic"));
        Radio radio = RadioReader.radio(radioSection, traffic);
        Optional<? extends Setting> setting = setting(root, radio, traffic, carrierHz);
        long duration = duration(root, setting);
        if (channel.isEmpty() || setting.isEmpty()) {
            return Optional.empty();
        }
        Scenario scenario = new Scenario(seed, duration, sampling, channel.get(), radio, traffic, setting.get());
        warn(scenario, channelSection);
        return Optional.of(
                new SweepPoint(labels, scenario, node(channelSection.resolved()).label()));
    }

    private static Node node(Object plain) {
        if (plain instanceof Map<?, ?> map) {
            Map<String, Node> fields = new LinkedHashMap<>();
            map.forEach((key, value) -> fields.put(key.toString(), node(value)));
            return new Node.Fields("", fields);
        }
        return plain instanceof List<?> list
                ? new Node.Items("", list.stream().map(ScenarioReader::node).toList())
                : new Node.Text("", plain.toString());
    }

    private static Sampling sampling(Section root) {
        if (!root.has("precision")) {
            root.refuse("a precision", "max-replications");
            return Sampling.fixed(root.get("replications", "1", Values.whole(1, MAX_REPLICATIONS))
                    .intValue());
        }
        double precision = root.get("precision", "10 %", Dimension.SHARE.between("0.01 %", "100 %"));
        int least = root.get("replications", "10", Values.whole(1, MAX_REPLICATIONS))
                .intValue();
        int most = root.get(
                        "max-replications",
                        Integer.toString(Math.max(least, 10_000)),
                        Values.whole(least, MAX_REPLICATIONS))
                .intValue();
        // The spread of only a few replications is often small by luck, which would stop the run too soon.
        return new Sampling(Math.min(most, Math.max(least, 10)), precision, most);
    }

    private Optional<? extends Setting> setting(Section root, Radio radio, Traffic traffic, double carrierHz) {
        Optional<String> kind = root.either(Keys.SETTINGS);
        if (kind.isEmpty()) {
            root.problemAt("link", "a scenario needs a link or a network");
            return Optional.empty();
        }
        Section section = Keys.check(root.section(kind.get()), kind.get());
        if (kind.get().equals("network")) {
            return networks.read(root, section, radio, traffic, carrierHz);
        }
        root.refuse("a trace or listed vehicles; a link needs no warm-up", "start");
        return Optional.of(LinkReader.read(section, radio, carrierHz));
    }

    private long duration(Section root, Optional<? extends Setting> setting) {
        if (!(setting.orElse(null) instanceof Network network)
                || network.mobility().usualEndNanos() == Leg.FOREVER) {
            return root.get("duration", "10 s", Values.PERIOD);
        }
        long whole = network.mobility().endNanos() - network.mobility().startNanos();
        long usual = Math.min(
                network.mobility().usualEndNanos() - network.mobility().startNanos(), 1_000_000_000_000_000_000L);
        long wanted = root.get("duration", Clock.text(Math.max(1, usual)), Values.PERIOD);
        if (wanted > whole && root.has("duration")) {
            warn.accept("the duration is longer than the trace, so the run ends with the trace, after "
                    + Clock.text(whole));
        }
        return Math.max(1, Math.min(wanted, whole));
    }

    private void warn(Scenario scenario, Section channel) {
        boolean blocked = scenario.setting() instanceof Link link
                ? link.blocked()
                : ((Network) scenario.setting()).environment().alwaysBlocked();
        if (blocked && channel.has("k")) {
            warn.accept("urban-nlos is a path with no line of sight, so channel.k has no effect");
        }
        if (scenario.setting() instanceof Link link
                && Double.isNaN(link.distanceMetres())
                && RadioReader.changesBudget(scenario.radio())) {
            warn.accept(
                    "link.mean-snr sets the SNR, so radio.tx-power and radio.noise have no effect; link.distance would use them");
        }
        Batches.blindSpot(scenario)
                .ifPresent(why -> warn.accept("one replication gives no intervals here, as " + why
                        + ": set replications to 10 or more, or set a precision"));
    }
}

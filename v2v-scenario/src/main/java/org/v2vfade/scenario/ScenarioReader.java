package org.v2vfade.scenario;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.scenario.document.Node;
import org.v2vfade.scenario.document.Problems;
import org.v2vfade.scenario.document.Section;
import org.v2vfade.scenario.document.Values;
import org.v2vfade.sim.channel.ChannelTraits;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Clock;
import org.v2vfade.sim.input.Origin;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.Motion;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.sim.ofdm.DelayProfile;
import org.v2vfade.sim.scenario.Channel;
import org.v2vfade.sim.scenario.Output;
import org.v2vfade.sim.scenario.Radio;
import org.v2vfade.sim.scenario.Sampling;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.sim.scenario.Topology;
import org.v2vfade.sim.scenario.Traffic;

/** Reads the document of one sweep point. */
final class ScenarioReader {

    private static final int MAX_CLOSE_UPS = 4;

    private final Set<List<Object>> closeUps = new HashSet<>();
    private final ChannelReader channels;
    private final NetworkReader networks;
    private final ScenarioFiles files;
    private final ScenarioWarnings warnings;
    private final IdleKeys idleKeys;
    private final Consumer<String> warn;
    private final boolean decidesFrames;

    /** The second listener hears the warnings that bear on the gains themselves. */
    ScenarioReader(
            Models providers,
            ScenarioFiles files,
            boolean decidesFrames,
            Consumer<String> warn,
            Consumer<String> warnOfChannel) {
        this.decidesFrames = decidesFrames;
        this.warn = warn;
        this.channels = new ChannelReader(providers);
        this.networks = new NetworkReader(files, warn);
        this.files = files;
        this.warnings = new ScenarioWarnings(warn, warnOfChannel);
        idleKeys = new IdleKeys(warn, warnOfChannel);
    }

    /** Call it before the first point, with the documents of all. */
    void start(Stream<Node.Mapping> documents) {
        channels.compare(documents.map(document -> new Section("", document, new Problems()).model(Keys.CHANNEL)));
    }

    /** Empty only after a problem has been added. */
    Optional<SweepPoint> read(Section root, List<String> labels) {
        Keys.AT_TOP.check(root);
        root.get(Keys.NAME, files.stem());
        long seed = root.get(Keys.SEED);
        Sampling sampling = sampling(root);
        Section channelSection = root.model(Keys.CHANNEL);
        Section radioSection = root.section(Keys.RADIO, Keys.IN_RADIO);
        double carrierHz = radioSection.get(Keys.CARRIER);
        Optional<ChannelProvider> provider = channels.provider(channelSection);
        TrafficReader messages =
                new TrafficReader(root.section(Keys.TRAFFIC, Keys.IN_TRAFFIC), ContentionReader.contends(root));
        Traffic traffic = messages.usual();
        RadioReader radios = new RadioReader(radioSection, files);
        Radio radio = radios.radio(traffic, root.has(Keys.LINK));
        if (decidesFrames) {
            radios.checkThreshold();
        }
        DelayProfile profile = MultipathReader.read(root, radio, channels);
        Optional<? extends Topology> topology = topology(
                root,
                radios,
                radio,
                messages,
                carrierHz,
                provider.filter(ChannelProvider::hasFixedEnd).isPresent());
        Optional<Channel> channel = provider.flatMap(
                model -> channels.read(channelSection, model, carrierHz, profile, topology.flatMap(Topology::link)));
        long duration = topology.isPresent() ? duration(root, topology.get().motion()) : root.get(Keys.DURATION);
        if (channel.isEmpty() || topology.isEmpty()) {
            return Optional.empty();
        }
        Scenario scenario = new Scenario(
                seed, duration, sampling, channel.get(), radio, traffic, topology.get(), output(root, topology.get()));
        ChannelTraits traits = new ChannelTraits(scenario.channel());
        warnings.check(scenario, traits);
        idleKeys.check(root, scenario, traits);
        String channelText = Node.of(channelSection.resolved(), Origin.NONE).label();
        boolean closeUp = closeUps.size() < MAX_CLOSE_UPS
                && closeUps.add(List.of(
                        channelText,
                        root.node(Keys.MULTIPATH).flow(),
                        radio.receiver().errorCurve().isEmpty(),
                        radio.antennas()));
        return Optional.of(new SweepPoint(labels, scenario, traits, channelText, closeUp));
    }

    /** Call it after the last point. */
    void finish() {
        warnings.checkComparison();
        idleKeys.report();
    }

    private static Output output(Section root, Topology topology) {
        if (!root.has(Keys.OUTPUT)) {
            return Output.USUAL;
        }
        Section section = root.section(Keys.OUTPUT, Keys.IN_OUTPUT);
        List<VehicleId> ends = section.has(Keys.CLOSE_UP)
                ? section.pair(Keys.CLOSE_UP).stream().map(VehicleId::of).toList()
                : List.of();
        if (!ends.isEmpty() && (topology.link().isPresent() || ends.get(0).equals(ends.get(1)))) {
            section.problem(Keys.CLOSE_UP, "must be the ids of two vehicles in a network, as in [sender, receiver]");
        } else {
            ends.stream()
                    .filter(end -> topology.match(
                            link -> false, network -> !network.mobility().has(end)))
                    .forEach(end -> section.problem(
                            Keys.CLOSE_UP,
                            "names " + BadInputException.quote(end.name()) + ", but there is no such vehicle"));
        }
        return new Output(section.get(Keys.LINKS), section.get(Keys.FIGURES), ends);
    }

    private static Sampling sampling(Section root) {
        if (!root.has(Keys.PRECISION)) {
            return Sampling.fixed(root.get(Keys.REPLICATIONS));
        }
        double precision = root.get(Keys.PRECISION);
        int least = root.get(Keys.REPLICATIONS, "10");

        int most = root.get(
                Keys.MAX_REPLICATIONS,
                Integer.toString(Math.max(least, Keys.MAX_REPLICATIONS.usual())),
                Values.count(least, Keys.MOST_REPLICATIONS));
        // The spread of only a few replications is often small by luck, which would stop the run too soon.
        return new Sampling(Math.min(most, Math.max(least, 10)), precision, most);
    }

    private Optional<? extends Topology> topology(
            Section root,
            RadioReader radios,
            Radio radio,
            TrafficReader traffic,
            double carrierHz,
            boolean hasFixedEnd) {
        if (root.has(Keys.LINK)) {
            return Optional.of(LinkReader.read(
                    root.section(Keys.LINK, Keys.IN_LINK), radio, radios.txAntennas(), carrierHz, hasFixedEnd));
        }
        if (root.has(Keys.NETWORK)) {
            return networks.read(root, root.section(Keys.NETWORK, Keys.IN_NETWORK), radios, radio, traffic, carrierHz);
        }
        root.problemAt(Keys.LINK.name(), "a scenario needs a link or a network");
        return Optional.empty();
    }

    private long duration(Section root, Motion motion) {
        if (motion.usualEndNanos() == Leg.FOREVER) {
            return root.get(Keys.DURATION);
        }
        long whole = motion.endNanos() - motion.startNanos();
        long usual = Math.min(motion.usualEndNanos() - motion.startNanos(), 1_000_000_000_000_000_000L);
        long wanted = root.get(Keys.DURATION, Clock.text(Math.max(1, usual)));
        if (wanted > whole && root.has(Keys.DURATION)) {
            warn.accept("the duration is longer than the trace, so the run ends with the trace, after "
                    + Clock.text(whole));
        }
        return Math.max(1, Math.min(wanted, whole));
    }
}

package org.v2vfade.jbotsim;

import io.jbotsim.core.DefaultMessageEngine;
import io.jbotsim.core.Link;
import io.jbotsim.core.Message;
import io.jbotsim.core.Node;
import io.jbotsim.core.Topology;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Endpoint;
import org.v2vfade.api.Odometer;
import org.v2vfade.api.Query;
import org.v2vfade.sim.ofdm.DelayProfile;
import org.v2vfade.sim.ofdm.Estimator;
import org.v2vfade.sim.ofdm.MultipathModel;
import org.v2vfade.sim.ofdm.Receiver;
import org.v2vfade.sim.ofdm.ReceiverModel;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.radio.ErrorModel;
import org.v2vfade.sim.radio.PathLoss;
import org.v2vfade.sim.radio.Rate;

/**
 * Delivers each wireless message only if it survives path loss, fading and the error model. There is no interference. A
 * wired link loses nothing.
 *
 * <p>JBotSim still offers a message only to nodes within its communication range, so set that beyond the distance at
 * which packets can be received. A lost message in retry mode is sent again in the next round.
 */
public final class FadingMessageEngine extends DefaultMessageEngine {
    private final double secondsPerRound;
    private final double metresPerUnit;
    private final MultipathModel model;
    private final Receiver receiver;
    private final PathLoss pathLoss;

    private final double budget;
    private final boolean blocked;
    private final long seed;
    private final Query query = new Query();

    private Map<Node, Track> tracks = new HashMap<>();
    private SplittableRandom random;

    /** A node at the start of this round, in metres, and its move since the round before. */
    private record Track(Odometer odometer, double x, double y, double z, double dx, double dy, double dz) {}

    private FadingMessageEngine(Topology topology, Builder settings) {
        super(topology);
        secondsPerRound = settings.secondsPerRound;
        metresPerUnit = settings.metresPerUnit;
        seed = settings.seed;
        ChannelProvider provider = ChannelProviders.load().get(settings.model);
        model = new MultipathModel(
                provider,
                ChannelSettings.of(provider, settings.parameters, settings.carrierHz, seed),
                settings.profile);
        receiver = settings.receiver.receiver(settings.profile);
        pathLoss = settings.pathLoss == null ? PathLoss.freeSpace(settings.carrierHz) : settings.pathLoss;
        blocked = settings.blocked;

        budget = Decibels.toRatio(settings.txPowerDbm - settings.noiseDbm);
        random = new SplittableRandom(seed).split();
    }

    /**
     * Starts an engine's settings. JBotSim has no units, so these two have no default.
     *
     * @param secondsPerRound how long one round lasts
     * @param metresPerUnit the length of one unit of JBotSim's coordinates
     * @return settings with the defaults of a scenario file, and the model {@code cascaded-d}
     */
    public static Builder builder(double secondsPerRound, double metresPerUnit) {
        return new Builder(secondsPerRound, metresPerUnit);
    }

    @Override
    public void onClock() {
        Map<Node, Track> next = new HashMap<>();
        topology.getNodes().forEach(node -> next.put(node, track(node)));
        tracks = next;
        super.onClock();
    }

    private Track track(Node node) {
        double x = node.getX() * metresPerUnit;
        double y = node.getY() * metresPerUnit;
        double z = node.getZ() * metresPerUnit;
        Track last = tracks.get(node);
        if (last == null) {
            return new Track(new Odometer(x, y, z), x, y, z, 0, 0, 0);
        }
        last.odometer.moveTo(x, y, z);
        return new Track(last.odometer, x, y, z, x - last.x, y - last.y, z - last.z);
    }

    @Override
    protected void deliverMessage(Message message) {
        Link link = message.getSender().getOutLinkTo(message.getDestination());
        if (link != null && !link.isWireless()) {
            super.deliverMessage(message);
            return;
        }
        Track from = describe(message.getSender(), query.transmitter());
        Track to = describe(message.getDestination(), query.receiver());
        double metres = Math.hypot(Math.hypot(from.x - to.x, from.y - to.y), from.z - to.z);
        double power = model.power(query.setTimeNanos(Math.round(topology.getTime() * secondsPerRound * 1e9))
                .setPathMetres(metres)
                .setBlocked(blocked));
        if (!Double.isFinite(power)) {
            throw new IllegalStateException(
                    "the channel model returned a power of " + power + " for the query: " + query);
        }
        double meanSnr = budget * pathLoss.gain(metres);
        if (receiver.receives(model.during(query), meanSnr, random.nextLong())) {
            super.deliverMessage(message);
        } else {
            requeueIfNeeded(message, topology.getNodes());
        }
    }

    private Track describe(Node node, Endpoint end) {
        Track track = tracks.containsKey(node) ? tracks.get(node) : track(node);
        end.setId(node.getID())
                .setPosition(track.x, track.y, track.z)
                .setVelocity(track.dx / secondsPerRound, track.dy / secondsPerRound, track.dz / secondsPerRound)
                .setTravelledMetres(track.odometer.metresAt(track.x, track.y, track.z));
        return track;
    }

    @Override
    public void reset() {
        super.reset();
        tracks = new HashMap<>();
        random = new SplittableRandom(seed).split();
    }

    /** An engine's settings. */
    public static final class Builder {
        private final double secondsPerRound;
        private final double metresPerUnit;
        private String model = "cascaded-d";
        private Map<String, String> parameters = Map.of();
        private double carrierHz = 5.9e9;
        private long seed = 1;
        private @Nullable PathLoss pathLoss;
        private boolean blocked;

        private DelayProfile profile = DelayProfile.FLAT;
        private ReceiverModel receiver = ReceiverModel.ofdmFast(Rate.MBPS_6, 300, Estimator.TRACKING);
        private double txPowerDbm = 23;
        private double noiseDbm = -95;

        private Builder(double secondsPerRound, double metresPerUnit) {
            if (!(secondsPerRound > 0 && metresPerUnit > 0 && Double.isFinite(secondsPerRound + metresPerUnit))) {
                throw new IllegalArgumentException("seconds a round and metres a unit must be positive, not "
                        + secondsPerRound + " and " + metresPerUnit);
            }
            this.secondsPerRound = secondsPerRound;
            this.metresPerUnit = metresPerUnit;
        }

        /** {@return these settings, with any provider on the class path and its parameters as text} */
        public Builder model(String name, Map<String, String> parameters) {
            this.model = name;
            this.parameters = Map.copyOf(parameters);
            return this;
        }

        /** {@return these settings, with another seed than 1} */
        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        /** {@return these settings, with another carrier than 5.9 GHz} */
        public Builder carrierHz(double carrierHz) {
            this.carrierHz = carrierHz;
            return this;
        }

        /** {@return these settings, with another path loss than free space; a blocked path has no line of sight} */
        public Builder pathLoss(PathLoss pathLoss, boolean blocked) {
            this.pathLoss = pathLoss;
            this.blocked = blocked;
            return this;
        }

        /** {@return these settings, with a table in place of the OFDM receiver, on a flat channel} */
        public Builder errorModel(ErrorModel errorModel) {
            // Without interference or fading within a frame, a table has no use for the airtime.
            return receiver(ReceiverModel.table(errorModel, Rate.MBPS_6.airtimeNanos(300), false), DelayProfile.FLAT);
        }

        /**
         * {@return these settings, with other frames than 300 B at 6 Mb/s, another estimator than tracking, or taps}
         */
        public Builder ofdmFast(Rate rate, int frameBytes, Estimator estimator, DelayProfile profile) {
            return receiver(ReceiverModel.ofdmFast(rate, frameBytes, estimator), profile);
        }

        /** {@return the same, with the bit-true receiver in place of its fast stand-in} */
        public Builder ofdm(Rate rate, int frameBytes, Estimator estimator, DelayProfile profile) {
            return receiver(ReceiverModel.ofdm(rate, frameBytes, estimator), profile);
        }

        private Builder receiver(ReceiverModel receiver, DelayProfile profile) {
            this.receiver = receiver;
            this.profile = profile;
            return this;
        }

        /** {@return these settings, with other powers than 23 dBm and -95 dBm} */
        public Builder powers(double txPowerDbm, double noiseDbm) {
            if (!Double.isFinite(txPowerDbm - noiseDbm)) {
                throw new IllegalArgumentException(
                        "powers must be finite, not " + txPowerDbm + " and " + noiseDbm + " dBm");
            }
            this.txPowerDbm = txPowerDbm;
            this.noiseDbm = noiseDbm;
            return this;
        }

        /**
         * Finds the model, and makes the engine. Pass it to {@code topology.setMessageEngine}.
         *
         * @param topology the topology that it will serve
         * @return the engine
         * @throws org.v2vfade.api.ProviderException if the model is unknown
         * @throws IllegalArgumentException if a parameter is unknown or bad
         */
        public FadingMessageEngine build(Topology topology) {
            return new FadingMessageEngine(topology, this);
        }
    }
}

package org.v2vfade.sim.ofdm;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.v2vfade.api.AntennaLayout;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Endpoint;
import org.v2vfade.api.Gain;
import org.v2vfade.api.Query;
import org.v2vfade.radio.random.Draws;

/**
 * Any provider's model on each tap of a delay profile. The taps are independent, and the first is the provider's flat
 * channel for the same seed. Not thread-safe.
 */
public final class MultipathModel {
    private final DelayProfile profile;
    private final ChannelModel[] models;
    private final boolean[] timeCorrelated;
    private final double wavelengthMetres;

    private final double[][] overlap;

    private final double[] amplitudes;
    private final double[] re;
    private final double[] im;
    private final Gain gain = new Gain();

    private final Query moved = new Query();
    private final Frame[] frames =
            Stream.generate(Frame::new).limit(AntennaLayout.MAX_ANTENNAS).toArray(Frame[]::new);
    private final FrameChannel atAntennas = new Frames();
    private int antennas;
    private boolean fitsAntennas;
    private double txSpeed;
    private double rxSpeed;
    private double pathSpeed;

    /**
     * Makes a model for each tap. Those with a channel of their own find its provider on the class path.
     *
     * @param provider of any API version
     * @param settings its parameters, the carrier and the seed
     * @param profile the taps
     */
    public MultipathModel(ChannelProvider provider, ChannelSettings settings, DelayProfile profile) {
        this(provider, settings, profile, name -> ChannelProviders.load().get(name));
    }

    /**
     * The same, for a host that has found the providers itself.
     *
     * @param provider of any API version
     * @param settings its parameters, the carrier and the seed
     * @param profile the taps
     * @param others gives a provider by its name
     */
    public MultipathModel(
            ChannelProvider provider,
            ChannelSettings settings,
            DelayProfile profile,
            Function<String, ChannelProvider> others) {
        this.profile = profile;
        int taps = profile.taps().size();
        ChannelSettings link = profile.withDefaults(provider.name(), settings);
        long echoes = Draws.key(settings.seed(), Draws.TAPS);
        models = new ChannelModel[taps];
        timeCorrelated = new boolean[taps];
        for (int tap = 0; tap < taps; tap++) {
            Optional<DelayProfile.OwnChannel> own = profile.taps().get(tap).channel();
            ChannelProvider maker =
                    own.map(channel -> others.apply(channel.model())).orElse(provider);
            ChannelSettings ofTap = own.map(channel -> channel.settings(maker, link))
                    .orElse(link)
                    .withTap(tap, profile.taps().get(tap).dopplerHz())
                    .withSeed(tap == 0 ? settings.seed() : Draws.key(echoes, tap));
            models[tap] = tap == 0 || own.isPresent() ? maker.create(ofTap) : maker.createEcho(ofTap);
            timeCorrelated[tap] = maker.timeCorrelated();
        }
        wavelengthMetres = settings.wavelengthMetres();
        amplitudes = profile.amplitudes();
        re = new double[taps];
        im = new double[taps];
        overlap = new double[taps][taps];
        for (int one = 0; one < taps; one++) {
            for (int other = 0; other < one; other++) {
                overlap[one][other] = profile.overlap(one, other);
            }
        }
    }

    /** {@return the taps} */
    public DelayProfile profile() {
        return profile;
    }

    /** {@return a tap's own model, which has unit power} */
    public ChannelModel model(int tap) {
        return models[tap];
    }

    /** {@return whether every tap's model is {@linkplain ChannelModel#ergodic ergodic}} */
    public boolean ergodic() {
        return Stream.of(models).allMatch(ChannelModel::ergodic);
    }

    /**
     * Gives one tap, at its share of the power.
     *
     * @param tap from 0
     * @param query the link and the instant
     * @param result receives the gain
     */
    public void gain(int tap, Query query, Gain result) {
        models[tap].gain(query, result);
        result.set(amplitudes[tap] * result.re(), amplitudes[tap] * result.im());
    }

    private void allTaps(Query query) {
        for (int tap = 0; tap < re.length; tap++) {
            take(tap, query);
        }
    }

    private void take(int tap, Query query) {
        gain(tap, query, gain);
        re[tap] = gain.re();
        im[tap] = gain.im();
    }

    /**
     * Gives the power gain that a radio senses: its mean over the subcarriers.
     *
     * @param query the link and the instant
     * @return a linear gain
     */
    public double power(Query query) {
        allTaps(query);
        return power(re, im);
    }

    /** From each tap's gain at its share of the power. */
    double power(double[] re, double[] im) {
        double power = 0;
        for (int one = 0; one < re.length; one++) {
            power += re[one] * re[one] + im[one] * im[one];
            for (int other = 0; other < one; other++) {
                power += 2 * overlap[one][other] * (re[one] * re[other] + im[one] * im[other]);
            }
        }
        return Math.max(0, power);
    }

    /**
     * Gives the power gain at each frequency.
     *
     * @param query the link and the instant
     * @return 53 linear gains, for the subcarriers from -26 to 26, which are 156.25 kHz apart
     */
    public double[] spectrum(Query query) {
        allTaps(query);
        return IntStream.rangeClosed(-26, 26)
                .mapToDouble(subcarrier -> {
                    double x = 0;
                    double y = 0;
                    for (int tap = 0; tap < re.length; tap++) {
                        double cos = StrictMath.cos(profile.angle(tap, subcarrier));
                        double sin = StrictMath.sin(profile.angle(tap, subcarrier));
                        x += re[tap] * cos - im[tap] * sin;
                        y += re[tap] * sin + im[tap] * cos;
                    }
                    return x * x + y * y;
                })
                .toArray();
    }

    /**
     * Follows a link through a frame, with both ends at their present velocities.
     *
     * @param query the link when the frame begins, with its ends' positions and velocities
     * @return its taps, until the next call
     */
    public FrameChannel during(Query query) {
        return during(query, pathMetresPerSecond(query));
    }

    /**
     * The same at several antennas of the receiver, which hear the transmitter's first.
     *
     * @param query the link between the first antennas when the frame begins, with its ends' positions and velocities
     * @param antennas the receiver's
     * @return its taps, until the next call
     */
    public FrameChannel during(Query query, Antennas antennas) {
        return during(
                query,
                pathMetresPerSecond(query),
                new AntennaLayout(antennas.spacingMetres()).follow(query),
                antennas.count());
    }

    private static double pathMetresPerSecond(Query query) {
        Endpoint tx = query.transmitter();
        Endpoint rx = query.receiver();
        double dx = rx.x() - tx.x();
        double dy = rx.y() - tx.y();
        double dz = rx.z() - tx.z();
        double apart = Math.sqrt(dx * dx + dy * dy + dz * dz);
        return apart == 0
                ? 0
                : (dx * (rx.vx() - tx.vx()) + dy * (rx.vy() - tx.vy()) + dz * (rx.vz() - tx.vz())) / apart;
    }

    /**
     * The same, for a host whose direct path does not follow from the positions.
     *
     * @param query the link when the frame begins, with its ends' velocities
     * @param pathMetresPerSecond how fast the direct path grows
     * @return its taps, until the next call
     */
    public FrameChannel during(Query query, double pathMetresPerSecond) {
        txSpeed = query.transmitter().speed();
        rxSpeed = query.receiver().speed();
        pathSpeed = pathMetresPerSecond;
        advance(query, 0, frames[0].start);
        return frames[0];
    }

    /**
     * The same at several antennas, for a host that lays them out itself.
     *
     * @param query the link between the first antennas when the frame begins, with its ends' velocities
     * @param pathMetresPerSecond how fast the direct path grows
     * @param layout where the antennas stand
     * @param count the number of the receiver's
     * @return its taps, until the next call
     */
    public FrameChannel during(Query query, double pathMetresPerSecond, AntennaLayout layout, int count) {
        FrameChannel first = during(query, pathMetresPerSecond);
        antennas = AntennaLayout.checked(count);
        for (int antenna = 1; antenna < count; antenna++) {
            fitAntennas();
            layout.place(query, antenna, 0, frames[antenna].start);
        }
        return count == 1 ? first : atAntennas;
    }

    /**
     * {@linkplain AntennaLayout#fit Fits} each tap's model for a host that makes the later antennas' queries itself.
     */
    public void fitAntennas() {
        if (!fitsAntennas) {
            Arrays.setAll(models, tap -> AntennaLayout.fit(models[tap]));
            fitsAntennas = true;
        }
    }

    private Query advance(Query from, long nanos, Query to) {
        double seconds = nanos * 1e-9;
        advance(from.transmitter(), txSpeed, seconds, to.transmitter());
        advance(from.receiver(), rxSpeed, seconds, to.receiver());
        return to.setTimeNanos(from.timeNanos() + nanos)
                .setPathMetres(from.pathMetres() + pathSpeed * seconds)
                .setBlocked(from.blocked())
                .setBlockedByVehicle(from.blockedByVehicle());
    }

    private static void advance(Endpoint from, double speed, double seconds, Endpoint to) {
        to.setId(from.id())
                .setPosition(
                        from.x() + from.vx() * seconds, from.y() + from.vy() * seconds, from.z() + from.vz() * seconds)
                .setVelocity(from.vx(), from.vy(), from.vz())
                .setTravelledMetres(from.travelledMetres() + speed * seconds)
                .setBehindMetres(from.behindMetres());
    }

    /** A model with no course in time holds its first gain for the whole frame. */
    private final class Frame implements FrameChannel {
        private final Query start = new Query();

        @Override
        public void gain(int tap, long nanos, Gain result) {
            models[tap].gain(timeCorrelated[tap] ? advance(start, nanos, moved) : start, result);
        }

        @Override
        public double power(long nanos) {
            Query later = nanos == 0 ? start : advance(start, nanos, moved);
            for (int tap = 0; tap < re.length; tap++) {
                take(tap, timeCorrelated[tap] ? later : start);
            }
            return MultipathModel.this.power(re, im);
        }

        @Override
        public double maxDopplerHz(int tap) {
            return MultipathModel.this.maxDopplerHz(tap, tap + 1, start, pathSpeed);
        }
    }

    private final class Frames implements FrameChannel {
        @Override
        public void gain(int tap, long nanos, Gain result) {
            frames[0].gain(tap, nanos, result);
        }

        @Override
        public double power(long nanos) {
            return frames[0].power(nanos);
        }

        @Override
        public double maxDopplerHz(int tap) {
            return frames[0].maxDopplerHz(tap);
        }

        @Override
        public int antennas() {
            return antennas;
        }

        @Override
        public FrameChannel antenna(int index) {
            return frames[Objects.checkIndex(index, antennas)];
        }
    }

    /** Of the taps from one up to another. */
    double maxDopplerHz(int fromTap, int toTap, Query query, double pathMetresPerSecond) {

        // A lane change in a trace moves the path faster than the velocities say.
        double path = Math.abs(pathMetresPerSecond);
        double hertz = timeCorrelated[fromTap]
                        && path > query.transmitter().speed() + query.receiver().speed()
                ? path / wavelengthMetres
                : 0;
        for (int tap = fromTap; tap < toTap; tap++) {
            double own = timeCorrelated[tap] ? models[tap].maxDopplerHz(query) : 0;
            hertz = own <= hertz ? hertz : own;
        }
        return hertz;
    }
}

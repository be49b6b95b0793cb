package org.v2vfade.sim.channel;

import java.util.Map;
import java.util.stream.IntStream;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Query;
import org.v2vfade.sim.ofdm.FrameChannel;
import org.v2vfade.sim.scenario.Channel;

/**
 * What a channel's model says of how it changes in time. Speeds are those of a link's ends, in m/s. Not thread-safe.
 */
public final class ChannelTraits {
    /** Stands for any speed at which a vehicle's ring of scatterers fades. */
    public static final double DRIVING = 30;

    private final Channel channel;
    private final Fading fading;
    private final boolean ergodic;
    private final boolean fades;

    public ChannelTraits(Channel channel) {
        this.channel = channel;
        fading = new Fading(channel, 0);
        ergodic = fading.taps().ergodic();
        fades = channel.timeCorrelated() && !(ergodic && maxDopplerHz(DRIVING) == 0);
    }

    /** Whether the gain has a course in time: it is neither one constant for all links, nor drawn for each packet. */
    public boolean fades() {
        return fades;
    }

    /** Whether the gain is one constant for all links. */
    public boolean isConstant() {
        return !fades && channel.timeCorrelated();
    }

    /** Whether one link shows in time what all links show together. */
    public boolean averagesOut() {
        return !fades || ergodic;
    }

    /** Whether the vehicles' speeds decide how fast the gain changes, as far as the model says. */
    public boolean followsVehicles() {
        return fades && !(Double.isFinite(maxDopplerHz(0)) && maxDopplerHz(0) == maxDopplerHz(DRIVING));
    }

    /** Whether the model takes an echo's Doppler shift from the delay profile. */
    public boolean followsTaps() {
        return channel.providers().map(CheckedProvider::of).anyMatch(provider -> {
            ChannelSettings settings = provider.name().equals(channel.provider().name())
                    ? channel.settings()
                    : ChannelSettings.of(provider, Map.of(), channel.settings().carrierHz(), 0);
            return provider.create(settings.withTap(1, 100)).maxDopplerHz(query(0, 0))
                    > provider.create(settings.withTap(1, 0)).maxDopplerHz(query(0, 0));
        });
    }

    /** The speed at which an end among still scatterers would fade as often as this one does. */
    public double fadingSpeed(double endSpeed) {
        return fading.fadingSpeed(endSpeed);
    }

    /** That speed over the wavelength. */
    public double fadingHz(double endSpeed) {
        return fadingSpeed(endSpeed) / channel.settings().wavelengthMetres();
    }

    /** Whether a part of the gain stays as it is. */
    public boolean freezes(double oneSpeed, double otherSpeed) {
        return fading.first().freezes(query(oneSpeed, otherSpeed));
    }

    /** The greatest Doppler shift of any tap. */
    public double maxDopplerHz(double speed) {
        FrameChannel frame = fading.taps().during(query(speed, speed), 0);
        return IntStream.range(0, channel.profile().taps().size())
                .mapToDouble(frame::maxDopplerHz)
                .max()
                .orElseThrow();
    }

    private static Query query(double oneSpeed, double otherSpeed) {
        Query query = new Query();
        query.transmitter().setVelocity(oneSpeed, 0, 0);
        query.receiver().setVelocity(otherSpeed, 0, 0);
        return query;
    }
}

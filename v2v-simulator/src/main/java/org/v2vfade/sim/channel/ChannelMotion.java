package org.v2vfade.sim.channel;

import java.util.stream.IntStream;
import org.v2vfade.api.Query;
import org.v2vfade.sim.ofdm.FrameChannel;
import org.v2vfade.sim.scenario.Channel;

/** What a channel's model says of how fast it changes, for given speeds of a link's ends in m/s. */
public final class ChannelMotion {
    private final Channel channel;
    private final CheckedProvider.Model model;

    public ChannelMotion(Channel channel) {
        this.channel = channel;
        model = new CheckedProvider(channel.provider()).create(channel.settings());
    }

    /**
     * The speed at which an end among still scatterers would fade as often as this one does: sqrt(v^2 + 8 vs^2 / 9).
     */
    public double fadingSpeed(double endSpeed) {
        return Math.hypot(endSpeed, Math.sqrt(8) / 3 * model.scattererSpeed());
    }

    /** That speed over the wavelength. */
    public double fadingHz(double endSpeed) {
        return fadingSpeed(endSpeed) / channel.settings().wavelengthMetres();
    }

    /** Whether a part of the gain stays as it is. */
    public boolean freezes(double oneSpeed, double otherSpeed) {
        return model.freezes(query(oneSpeed, otherSpeed));
    }

    /** Whether any tap's gain can change during a frame. */
    public boolean changes(double speed) {
        FrameChannel frame = new Fading(channel, 0).taps().during(query(speed, speed), 0);
        return IntStream.range(0, channel.profile().taps().size()).anyMatch(tap -> frame.maxDopplerHz(tap) > 0);
    }

    private static Query query(double oneSpeed, double otherSpeed) {
        Query query = new Query();
        query.transmitter().setVelocity(oneSpeed, 0, 0);
        query.receiver().setVelocity(otherSpeed, 0, 0);
        return query;
    }
}

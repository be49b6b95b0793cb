import java.util.Map;
import org.v2vfade.api.*;
import org.v2vfade.sim.ofdm.*;
import org.v2vfade.sim.radio.Rate;

public class Frames {
    public static void main(String[] args) {
        ChannelProvider provider = ChannelProviders.load().get("cascaded-d");
        ChannelSettings settings = ChannelSettings.of(provider, Map.of("k", "3"), 5.9e9, 42);
        MultipathModel channel = new MultipathModel(provider, settings, DelayProfile.named("highway-los"));
        OfdmReceiver receiver = new OfdmReceiver(Rate.MBPS_6, 300, Estimator.PILOT, channel.profile());
        Query query = new Query().setPathMetres(100);
        int lost = 0;
        for (int frame = 0; frame < 1000; frame++) {
            double metres = 30 * 0.1 * frame; // a convoy at 30 m/s; the velocities move the channel within the frame
            query.setTimeNanos(100_000_000L * frame);
            query.transmitter().setPosition(metres, 0, 0).setVelocity(30, 0, 0).setTravelledMetres(metres);
            query.receiver().setPosition(metres + 100, 0, 0).setVelocity(30, 0, 0).setTravelledMetres(metres);
            lost += receiver.receives(channel.during(query), 100, frame) ? 0 : 1; // a linear SNR, and a seed
        }
        System.out.println(lost / 10.0 + " % lost");
    }
}

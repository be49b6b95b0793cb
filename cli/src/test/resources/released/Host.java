package example;

import java.util.Map;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.api.Gain;
import org.v2vfade.api.Odometer;
import org.v2vfade.api.Query;

public class Host {
    public static void main(String[] args) {
        ChannelModel model = ChannelProviders.load()
                .create("cascaded-d", Map.of("k", "3", "scatterer-speed", "5 m/s"), 5.9e9, 42);
        Query query = new Query(); // one query and one gain for each thread
        Gain gain = new Gain();
        Odometer car = new Odometer(0, 0, 0); // one for each vehicle
        query.receiver().setId(2).setPosition(100, 0, 0); // parked

        for (int packet = 0; packet < 5; packet++) {
            double x = 14 * 0.1 * packet;
            query.setTimeNanos(packet * 100_000_000L).setPathMetres(100 - x);
            query.transmitter().setId(1).setPosition(x, 0, 0).setVelocity(14, 0, 0)
                    .setTravelledMetres(car.moveTo(x, 0, 0));
            model.gain(query, gain);
            System.out.printf(java.util.Locale.ROOT, "%.2f dB%n", 10 * Math.log10(gain.power()));
        }
    }
}

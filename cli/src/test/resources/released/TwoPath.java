package example;

import java.util.List;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Endpoint;
import org.v2vfade.api.Parameter;

public class TwoPath implements ChannelProvider {
    static final Parameter<Double> RATIO = Parameter.powerRatio("ratio", "Second path over the first", 1, 100);

    public String name() { return "two-path"; }
    public String description() { return "Two paths with random phases."; }
    public int apiVersion() { return API_VERSION; }
    public List<Parameter<?>> parameters() { return List.of(RATIO); }

    public ChannelModel create(ChannelSettings settings) {
        double first = Math.sqrt(1 / (1 + settings.get(RATIO))); // unit mean power
        double second = Math.sqrt(1 - first * first);
        double perMetre = 2 * Math.PI / settings.wavelengthMetres();
        return (query, gain) -> {
            boolean inOrder = query.transmitter().id() < query.receiver().id(); // reciprocal
            Endpoint low = inOrder ? query.transmitter() : query.receiver();
            Endpoint high = inOrder ? query.receiver() : query.transmitter();
            long link = mix(mix(mix(settings.seed()) + low.id()) + high.id()); // pure, independent and bounded
            double a = phase(link) + perMetre * low.travelledMetres(); // continuous
            double b = phase(mix(link)) + perMetre * high.travelledMetres();
            gain.set(first * Math.cos(a) + second * Math.cos(b), first * Math.sin(a) + second * Math.sin(b));
        };
    }

    static double phase(long key) { return Math.PI * key / Long.MAX_VALUE; }

    static long mix(long x) {
        long z = (x + 1) * 0x9E3779B97F4A7C15L;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        return z ^ (z >>> 27);
    }
}

package org.v2vfade.fading.provider;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Parameter;
import org.v2vfade.fading.kernel.LineOfSight;
import org.v2vfade.fading.kernel.Ring;

/** What the plugin's providers share. */
abstract class BuiltInProvider implements ChannelProvider {
    static final Parameter<PerEnd<Integer>> SINUSOIDS = PerEnd.sinusoids(Ring.MAX_COUNT);
    static final Parameter<Double> SCATTERER_SPEED = Parameter.of(
            "scatterer-speed",
            "The greatest speed of the traffic around a link, which keeps it fading while its ends stand",
            "a speed from 0 to 100 m/s, in m/s, km/h or mph",
            "1 m/s",
            text -> Quantities.metresPerSecond(text, 100));

    /** The parameters that give the power of a line of sight. */
    private static final Set<String> DIRECT = Set.of("k", "los");

    private final String name;
    private final String description;
    private final List<Parameter<?>> parameters;

    BuiltInProvider(String name, String description, Parameter<?>... parameters) {
        this.name = name;
        this.description = description;
        this.parameters = List.of(parameters);
    }

    static Parameter<Double> k(double defaultValue) {
        return Parameter.powerRatio(
                "k", "Power of the line of sight over the scattered power", defaultValue, LineOfSight.MAX_K);
    }

    /** The same model with no power in its line of sight, which keeps its fast paths. */
    @Override
    public final ChannelModel createEcho(ChannelSettings settings) {
        Map<String, String> values = parameters.stream()
                .collect(Collectors.toMap(
                        Parameter::name,
                        parameter -> DIRECT.contains(parameter.name()) ? "0" : settings.text(parameter)));
        return create(ChannelSettings.of(this, values, settings.carrierHz(), settings.seed())
                .withTap(Math.max(1, settings.tap()), settings.tapDopplerHz()));
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final int apiVersion() {
        return 5;
    }

    @Override
    public final List<Parameter<?>> parameters() {
        return parameters;
    }
}

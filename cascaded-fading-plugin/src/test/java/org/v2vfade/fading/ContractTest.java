package org.v2vfade.fading;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.contract.ChannelProviderContract;

@ParameterizedClass(name = "{0} {1}")
@MethodSource("names")
class ContractTest implements ChannelProviderContract {
    private final String name;
    private final Map<String, String> parameters;

    ContractTest(String name, Map<String, String> parameters) {
        this.parameters = parameters;
        this.name = name;
    }

    /** Every provider with its defaults, and each kernel once more with moving scatterers. */
    static Stream<Arguments> names() {
        Map<String, String> moving = Map.of("scatterer-speed", "5 m/s", "sinusoids", "5");
        return Stream.of(
                        Channels.PROVIDERS.all().stream().map(provider -> Arguments.of(provider.name(), Map.of())),
                        Stream.of(
                                        "cascaded-a",
                                        "cascaded-d",
                                        "cascaded-general",
                                        "double-ring",
                                        "fixed-to-mobile",
                                        "multiple-scattering")
                                .map(name -> Arguments.of(name, moving)),
                        Stream.of(
                                Arguments.of("n-rayleigh", Map.of("order", "3")),
                                Arguments.of("double-ring", Map.of("k", "3", "sinusoids", "4")),
                                Arguments.of(
                                        "nakagami",
                                        Map.of("m", "[1.5, 0.75]", "distances", "20 m", "blocked-m", "0.5"))))
                .flatMap(some -> some);
    }

    @Override
    public Map<String, String> parameters() {
        return parameters;
    }

    @Override
    public ChannelProvider provider() {
        return Channels.PROVIDERS.get(name);
    }
}

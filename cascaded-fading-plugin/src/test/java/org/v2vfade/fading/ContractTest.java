package org.v2vfade.fading;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.contract.ChannelProviderContract;

@ParameterizedClass(name = "{0}")
@MethodSource("names")
class ContractTest implements ChannelProviderContract {
    private final String name;

    ContractTest(String name) {
        this.name = name;
    }

    static Stream<String> names() {
        return Channels.PROVIDERS.all().stream().map(ChannelProvider::name);
    }

    @Override
    public ChannelProvider provider() {
        return Channels.PROVIDERS.get(name);
    }
}

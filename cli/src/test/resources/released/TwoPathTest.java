package example;

import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.contract.ChannelProviderContract;

public class TwoPathTest implements ChannelProviderContract {
    public ChannelProvider provider() { return new TwoPath(); }
}

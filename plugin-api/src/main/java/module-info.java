/** The channel-model SPI and provider discovery. It has no run-time dependency. */
module org.v2vfade.api {
    requires static org.jspecify;

    // For the contract kit alone, which runs inside a provider's tests.
    requires static jdk.management;
    requires static org.junit.jupiter.api;

    exports org.v2vfade.api;
    exports org.v2vfade.api.contract;

    uses org.v2vfade.api.ChannelProvider;
}

/** The channel-model SPI and provider discovery. It has no run-time dependency. */
@SuppressWarnings("module") // The modules that it names are built later.
module org.v2vfade.api {
    requires static org.jspecify;

    // For the contract kit alone, which runs inside a provider's tests.
    requires static jdk.management;
    requires static org.junit.jupiter.api;

    exports org.v2vfade.api;
    exports org.v2vfade.api.contract;
    exports org.v2vfade.api.internal to
            org.v2vfade.fading,
            org.v2vfade.radio,
            org.v2vfade.scenario,
            org.v2vfade.validation;

    uses org.v2vfade.api.ChannelProvider;
}

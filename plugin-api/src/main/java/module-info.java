/** The channel-model SPI and provider discovery. It has no run-time dependency. */
module org.v2vfade.api {
    requires static org.jspecify;

    exports org.v2vfade.api;

    uses org.v2vfade.api.ChannelProvider;
}

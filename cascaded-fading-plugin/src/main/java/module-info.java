/** Ibdah and Ding's cascaded Rayleigh Simulators A to D, as providers and as a plain Java API. */
@SuppressWarnings("requires-automatic") // Commons Math has no module descriptor.
module org.v2vfade.fading {
    requires static org.jspecify;
    requires transitive org.v2vfade.api;
    requires commons.math3;
    requires org.slf4j;

    exports org.v2vfade.fading;
    exports org.v2vfade.fading.estimate;
    exports org.v2vfade.fading.formula;
    exports org.v2vfade.fading.theory;

    uses org.slf4j.spi.SLF4JServiceProvider;

    provides org.v2vfade.api.ChannelProvider with
            org.v2vfade.fading.provider.CarToCarProvider,
            org.v2vfade.fading.provider.CascadedProvider.A,
            org.v2vfade.fading.provider.CascadedProvider.B,
            org.v2vfade.fading.provider.CascadedProvider.C,
            org.v2vfade.fading.provider.CascadedProvider.D,
            org.v2vfade.fading.provider.DoubleRingProvider,
            org.v2vfade.fading.provider.FixedToMobileProvider,
            org.v2vfade.fading.provider.GeneralProvider,
            org.v2vfade.fading.provider.MultipleScatteringProvider,
            org.v2vfade.fading.provider.NakagamiProvider,
            org.v2vfade.fading.provider.NoFadingProvider,
            org.v2vfade.fading.provider.ProductProvider;
}

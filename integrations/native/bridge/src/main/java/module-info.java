/** The Java half of the C API in {@code v2vfade.h}. It exports nothing. */
module org.v2vfade.bridge {
    requires static org.jspecify;
    requires org.v2vfade.api;
}

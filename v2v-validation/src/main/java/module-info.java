/** The work of the commands {@code theory}, {@code validate}, {@code paper} and {@code measurements}. */
@SuppressWarnings({"module", "requires-automatic"}) // The cli module is built later; Commons Math has no descriptor.
module org.v2vfade.validation {
    requires static org.jspecify;
    requires commons.math3;
    requires org.v2vfade.fading;
    requires org.v2vfade.radio;
    requires org.v2vfade.report;
    requires org.v2vfade.scenario;
    requires org.v2vfade.sim;
    requires org.v2vfade.study;

    exports org.v2vfade.validation.check to
            org.v2vfade.cli;
    exports org.v2vfade.validation.measured to
            org.v2vfade.cli;
    exports org.v2vfade.validation.paper to
            org.v2vfade.cli;
    exports org.v2vfade.validation.theory to
            org.v2vfade.cli;
}

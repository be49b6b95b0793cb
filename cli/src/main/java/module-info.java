/** The {@code v2vfade} command. It exports nothing: its commands and files are the contract. */
@SuppressWarnings("requires-automatic") // The progress bar has no descriptor.
module org.v2vfade.cli {
    requires static org.jspecify;
    requires ch.qos.logback.classic;
    requires ch.qos.logback.core;
    requires info.picocli;
    requires me.tongfei.progressbar;
    requires org.slf4j;
    requires org.v2vfade.scenario;
    requires org.v2vfade.study;
    requires org.v2vfade.validation;

    opens org.v2vfade.cli to
            info.picocli;
    opens org.v2vfade.cli.command to
            info.picocli;

    provides ch.qos.logback.classic.spi.Configurator with
            org.v2vfade.cli.Logging;
}

/** The {@code v2vfade} command. It exports nothing: its commands and files are the contract. */
@SuppressWarnings("requires-automatic") // Several libraries have no descriptor.
module org.v2vfade.cli {
    requires static org.jspecify;
    requires ch.qos.logback.classic;
    requires ch.qos.logback.core;
    requires com.carrotsearch.hppc;
    requires com.fasterxml.jackson.core;
    requires com.samskivert.jmustache;
    requires commons.math3;
    requires de.siegmar.fastcsv;
    requires info.picocli;
    requires java.desktop;
    requires me.tongfei.progressbar;
    requires org.apache.commons.text;
    requires org.apache.xmlgraphics.batik.svggen;
    requires org.jfree.jfreechart;
    requires org.slf4j;
    requires org.snakeyaml.engine;
    requires org.v2vfade.fading;
    requires org.v2vfade.sim;

    opens org.v2vfade.cli to
            info.picocli;
    opens org.v2vfade.cli.command to
            info.picocli;

    uses org.v2vfade.cli.study.Cluster;

    provides ch.qos.logback.classic.spi.Configurator with
            org.v2vfade.cli.Logging;
}

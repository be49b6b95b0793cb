package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.v2vfade.api.ChannelProvider;

/** Builds a third party's jar, compiled against plugin-api and nothing else. */
final class PluginJar {
    private PluginJar() {}

    static Path locationOf(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    /** A provider named {@code custom} whose {@code create(settings)} has the given body. */
    static Path build(Path folder, String createBody) throws IOException {
        Path classes = Files.createTempDirectory(folder, "classes");
        Path source = Files.writeString(classes.resolve("Custom.java"), """
                package example;
                import java.util.*;
                import org.v2vfade.api.*;
                public class Custom implements ChannelProvider {
                    static final Parameter<Double> POWER = Parameter.powerRatio("power", "The power gain", 1, 100);
                    public String name() { return "custom"; }
                    public String description() { return "A test's model."; }
                    public int apiVersion() { return API_VERSION; }
                    public List<Parameter<?>> parameters() { return List.of(POWER); }
                    public ChannelModel create(ChannelSettings settings) { %s }
                }
                """.formatted(createBody));
        Files.writeString(
                Files.createDirectories(classes.resolve("META-INF/services")).resolve(ChannelProvider.class.getName()),
                "example.Custom\n");
        Path jar = Path.of(classes + ".jar");
        tool("javac", "-cp", locationOf(ChannelProvider.class), "-d", classes, source);
        tool("jar", "cf", jar, "-C", classes, ".");
        return jar;
    }

    static void tool(String name, Object... arguments) {
        StringWriter log = new StringWriter();
        int exit = ToolProvider.findFirst(name)
                .orElseThrow()
                .run(
                        new PrintWriter(log),
                        new PrintWriter(log),
                        Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        assertThat(exit).as(log.toString()).isZero();
    }
}

package org.v2vfade.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.cli.scenario.Plugins;
import picocli.CommandLine.Option;

/** The options of every command that loads providers. */
public final class PluginOptions {
    @Option(
            names = "--plugin",
            paramLabel = "JAR",
            description = "Load more channel models from a jar. May be repeated.")
    private List<Path> plugins = new ArrayList<>();

    ChannelProviders providers() {
        return Plugins.load(plugins);
    }

    List<Path> jars() {
        return plugins;
    }
}

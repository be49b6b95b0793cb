package org.v2vfade.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.v2vfade.scenario.Models;
import picocli.CommandLine.Option;

/** The options of every command that loads providers. */
public final class PluginOptions {
    @Option(
            names = "--plugin",
            paramLabel = "JAR",
            description = "Load more channel models from a jar. May be repeated.")
    private List<Path> plugins = new ArrayList<>();

    Models providers() {
        return new Models(plugins, List.of());
    }

    List<Path> jars() {
        return plugins;
    }
}

package org.v2vfade.cli.command;

import java.io.PrintWriter;
import java.util.List;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.Parameter;
import org.v2vfade.scenario.Models;
import org.v2vfade.study.files.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code v2vfade models}. */
@Command(name = "models", description = "List every channel model with its parameters.")
public final class ModelsCommand extends Subcommand {

    @Mixin
    private PluginOptions common;

    @Override
    int run(Terminal terminal) {
        try (Models models = common.providers()) {
            list(models.all(), terminal.out());
        }
        return 0;
    }

    private static void list(List<ChannelProvider> providers, PrintWriter out) {
        for (ChannelProvider provider : providers) {
            out.println(provider.name());
            out.println("    " + TextTable.printable(provider.description()));
            for (Parameter<?> parameter : provider.parameters()) {
                out.println(TextTable.printable("    " + parameter.name() + " (default " + parameter.defaultText()
                        + "): " + parameter.description() + "; " + parameter.expected()));
            }
        }
    }
}

package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.Logger;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.fading.CascadedLink;
import org.v2vfade.fixtures.PluginJar;

class ModulePathTest {
    @TempDir
    Path folder;

    @Test
    void theModulePathOffersTheSameProvidersAsTheClassPath() throws Exception {
        Path host = Files.writeString(folder.resolve("Host.java"), """
                public class Host {
                    public static void main(String[] args) {
                        org.v2vfade.api.ChannelProviders.load().all().stream()
                                .filter(p -> p.getClass().getModule().isNamed()).forEach(p -> System.out.println(p.name()));
                    }
                }
                """);
        String modules = Stream.of(ChannelProvider.class, CascadedLink.class, Complex.class, Logger.class)
                .map(type -> PluginJar.locationOf(type).toString())
                .collect(Collectors.joining(File.pathSeparator));
        assertThat(Jvm.run(folder, "-p", modules, "--add-modules", "org.v2vfade.api", host)
                        .out()
                        .lines())
                .containsExactlyElementsOf(ChannelProviders.load().all().stream()
                        .map(ChannelProvider::name)
                        .toList());
    }
}

package org.v2vfade.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChannelProvidersTest {
    @TempDir
    Path folder;

    /** Answers with its parameter. */
    public static class Level implements ChannelProvider {
        static final Parameter<Double> LEVEL = Parameter.number("level", "The gain", 1, 0, 9);

        @Override
        public String name() {
            return "level";
        }

        @Override
        public String description() {
            return "A constant.";
        }

        @Override
        public int apiVersion() {
            return API_VERSION;
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(LEVEL);
        }

        @Override
        public ChannelModel create(ChannelSettings settings) {
            return (query, result) -> result.set(settings.get(LEVEL), 0);
        }
    }

    /** Claims the same name. */
    public static class Twin extends Level {}

    /** Needs a later API. */
    public static class Later extends Level {
        @Override
        public int apiVersion() {
            return NEWEST_API_VERSION + 1;
        }
    }

    /** Cannot be constructed. */
    public static class Failing extends Level {
        public Failing() {
            throw new IllegalStateException("no licence file");
        }
    }

    private ChannelProviders load(String... classNames) throws IOException {
        Path services = Files.createDirectories(folder.resolve("my plugin/META-INF/services"));
        Files.write(services.resolve(ChannelProvider.class.getName()), List.of(classNames));
        URL[] urls = {folder.resolve("my plugin").toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(urls, getClass().getClassLoader())) {
            return ChannelProviders.load(loader);
        }
    }

    @Test
    void aProviderGetsTheUsersValues() throws IOException {
        Gain gain = new Gain();
        load(Level.class.getName())
                .create("level", Map.of("level", "3"), 5.9e9, 1)
                .gain(new Query(), gain);
        assertThat(gain.power()).isEqualTo(9);
    }

    @Test
    void anUnknownParameterListsTheKnownOnes() {
        assertThatThrownBy(() -> load(Level.class.getName()).create("level", Map.of("k", "3"), 5.9e9, 1))
                .hasMessage("level has no parameter 'k'; it takes level");
    }

    @Test
    void anUnknownNameListsWhatWasFoundAndWhere() {
        assertThatThrownBy(() -> load(Level.class.getName()).get("lever"))
                .isInstanceOf(ProviderException.class)
                .hasMessageContainingAll("'lever'", "Found level in ", "test-classes");
    }

    @Test
    void anEmptyClassPathSaysSo() {
        assertThatThrownBy(() -> load().get("level")).hasMessageContaining("Found no provider");
    }

    @Test
    void aDoubledNameNamesBothClasses() {
        assertThatThrownBy(() -> load(Level.class.getName(), Twin.class.getName()))
                .hasMessageContainingAll("doubled", "$Level in", "$Twin in");
    }

    @Test
    void aTooNewProviderNamesBothVersions() {
        assertThatThrownBy(() -> load(Later.class.getName())).hasMessageContainingAll("too new", "version 6", "has 5");
    }

    @Test
    void brokenProvidersAreNamedWithTheirJarBesideTheGoodOnes() {
        assertThatThrownBy(() -> load("com.example.Missing", Failing.class.getName(), Level.class.getName()))
                .isInstanceOf(ProviderException.class)
                .hasMessageContainingAll(
                        "my plugin is broken", "com.example.Missing", "no licence file", "Found level");
    }
}

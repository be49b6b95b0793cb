package org.v2vfade.fading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.v2vfade.api.BatchQuery;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelProviders;

/** The plugin inside a host that gives it a class loader of its own. */
class GuestTest {
    /** Loads the plugin anew. Like a shrunken jar, it has no class file to offer as a resource. */
    private static final class Loader extends URLClassLoader {
        Loader() {
            super(
                    new URL[] {
                        Simulator.class.getProtectionDomain().getCodeSource().getLocation()
                    },
                    GuestTest.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith("org.v2vfade.fading.")) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded == null ? findClass(name) : loaded;
        }

        @Override
        public URL getResource(String name) {
            return name.endsWith(".class") ? null : super.getResource(name);
        }
    }

    /** Asks every model for batches that are small enough to go one by one, and large enough to go in lanes. */
    private static WeakReference<ClassLoader> useAndDrop() throws IOException {
        try (Loader loader = new Loader()) {
            ChannelProviders providers = ChannelProviders.load(loader);
            for (ChannelProvider provider : providers.all()) {
                assertThat(provider.getClass().getClassLoader()).isSameAs(loader);
                for (int size : new int[] {1, 32, 200}) {
                    assertThat(answers(providers.create(provider.name(), Map.of(), 5.9e9, 1), size))
                            .isEqualTo(answers(Channels.PROVIDERS.create(provider.name(), Map.of(), 5.9e9, 1), size));
                }
            }
            return new WeakReference<>(loader);
        }
    }

    private static String answers(ChannelModel model, int size) {
        BatchQuery batch = new BatchQuery();
        batch.start(1).setTravelledMetres(3);
        for (int i = 1; i <= size; i++) {
            batch.add(i, false, false).setId(i).setTravelledMetres(i);
        }
        model.gains(batch);
        return batch.gain(size - 1).toString();
    }

    public static void main(String[] args) throws IOException {
        WeakReference<ClassLoader> loader = useAndDrop();
        System.gc();
        System.out.print(loader.get() == null ? "collected" : "still reachable");
    }

    /** In a JVM with no JIT compiler, since that holds a class for as long as it is compiling one of its methods. */
    @Tag("forks")
    @Test
    void readsNoClassFileAndLetsItsLoaderBeCollectedWhileTheThreadLives() throws IOException {
        Process process = new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/java",
                        "-Xint",
                        "-cp",
                        System.getProperty("java.class.path"),
                        GuestTest.class.getName())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .endsWith("collected");
    }
}

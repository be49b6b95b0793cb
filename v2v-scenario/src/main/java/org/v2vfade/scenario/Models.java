package org.v2vfade.scenario;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.apache.commons.io.function.Uncheck;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.api.ProviderException;
import org.v2vfade.sim.channel.CheckedProvider;
import org.v2vfade.sim.input.BadInputException;

/** The channel models that a study can name: those on the class path, those in users' jars, and users' own objects. */
public final class Models implements AutoCloseable {
    /** The jars share one class loader, so that a plugin's libraries can be given beside it. */
    private final URLClassLoader loader;

    private final ChannelProviders found;
    private final Map<String, ChannelProvider> own = new TreeMap<>();

    /** An object takes the place of another of its class, as it may be set up differently. */
    public Models(List<Path> jars, List<ChannelProvider> objects) {
        loader = new URLClassLoader(jars.stream().map(Models::url).toArray(URL[]::new), Models.class.getClassLoader());
        try {
            found = load(jars);
            add(objects);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private void add(List<ChannelProvider> objects) {
        for (ChannelProvider object : objects) {
            ChannelProvider provider = CheckedProvider.of(object);
            String name = provider.name();
            if (!name.matches("[a-z0-9]+(-[a-z0-9]+)*")) {
                throw new BadInputException("a provider's name is lower-case words joined by hyphens, not "
                        + BadInputException.quote(name));
            }
            if (provider.apiVersion() > ChannelProvider.NEWEST_API_VERSION) {
                throw new BadInputException(
                        "the provider '" + name + "' is too new: it needs API version " + provider.apiVersion());
            }
            if (own.put(name, provider) != null
                    || found.all().stream()
                            .anyMatch(other -> other.name().equals(name) && other.getClass() != object.getClass())) {
                throw new BadInputException("the name '" + name + "' is doubled: another provider has it too");
            }
        }
    }

    public List<ChannelProvider> all() {
        return Stream.concat(
                        found.all().stream().filter(provider -> !own.containsKey(provider.name())),
                        own.values().stream())
                .<ChannelProvider>map(CheckedProvider::of)
                .toList();
    }

    /** Throws a {@link ProviderException} that lists what was found. */
    ChannelProvider get(String name) {
        ChannelProvider object = own.get(name);
        return object != null ? object : CheckedProvider.of(found.get(name));
    }

    /** Lets go of the jars. A provider from one can then still give its name, but may not find its other classes. */
    @Override
    public void close() {
        Uncheck.run(loader::close);
    }

    private ChannelProviders load(List<Path> jars) {
        ChannelProviders builtIn = ChannelProviders.load(loader.getParent());
        if (jars.isEmpty()) {
            return builtIn;
        }
        ChannelProviders all = ChannelProviders.load(loader);
        if (all.all().size() == builtIn.all().size()) {
            throw new BadInputException(
                    "--plugin " + jars + " adds no channel model: a jar must name its provider in META-INF/services/"
                            + ChannelProvider.class.getName());
        }
        return all;
    }

    private static URL url(Path jar) {
        try {
            if (!Files.isDirectory(jar)) {
                new JarFile(jar.toFile()).close();
            }
            return jar.toUri().toURL();
        } catch (ZipException e) {
            throw new BadInputException(jar, "not a jar file (" + e.getMessage() + ")");
        } catch (IOException e) {
            throw BadInputException.unreadable(jar, e);
        }
    }
}

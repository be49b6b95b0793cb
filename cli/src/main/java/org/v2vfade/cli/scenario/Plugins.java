package org.v2vfade.cli.scenario;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.zip.ZipException;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.sim.input.BadInputException;

/** Finds the built-in providers, and those in users' jars. */
public final class Plugins {
    private Plugins() {}

    /** The jars share one class loader, so that a plugin's libraries can be given beside it. */
    public static ChannelProviders load(List<Path> jars) {
        ClassLoader parent = Plugins.class.getClassLoader();
        ChannelProviders builtIn = ChannelProviders.load(parent);
        if (jars.isEmpty()) {
            return builtIn;
        }
        ChannelProviders all = ChannelProviders.load(
                new URLClassLoader(jars.stream().map(Plugins::url).toArray(URL[]::new), parent));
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
            throw new BadInputException(jar + ": not a jar file (" + e.getMessage() + ")");
        } catch (IOException e) {
            throw BadInputException.unreadable(jar, e);
        }
    }
}

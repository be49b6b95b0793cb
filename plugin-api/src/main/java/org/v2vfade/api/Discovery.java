package org.v2vfade.api;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** One pass of {@link ServiceLoader} that vets each provider and reports every fault with its jar. */
final class Discovery {
    private static final String SERVICE_FILE = "META-INF/services/" + ChannelProvider.class.getName();

    private final ClassLoader loader;
    private final Map<String, ChannelProvider> found = new TreeMap<>();
    private final Set<String> faults = new LinkedHashSet<>();

    Discovery(ClassLoader loader) {
        this.loader = loader;
    }

    Map<String, ChannelProvider> run() {
        Iterator<ChannelProvider> candidates =
                ServiceLoader.load(ChannelProvider.class, loader).iterator();
        boolean more = true;
        while (more) {
            try {
                more = candidates.hasNext();
                if (more) {
                    vet(candidates.next());
                }
            } catch (ServiceConfigurationError | LinkageError e) {
                String cause = e.getCause() == null ? e.toString() : e.getMessage() + ": " + e.getCause();
                // ServiceLoader does not promise to move past an error, so stop when one repeats.
                more = faults.add("a provider" + declarer(cause) + " is broken: " + cause + ".");
            }
        }
        if (!faults.isEmpty()) {
            throw new ProviderException(String.join(" ", faults) + " " + describe(found));
        }
        return found;
    }

    private void vet(ChannelProvider provider) {
        String who = provider.getClass().getName() + " in " + origin(provider);
        try {
            if (provider.apiVersion() > ChannelProvider.NEWEST_API_VERSION) {
                faults.add("provider " + who + " is too new: it needs API version " + provider.apiVersion()
                        + ", and this host has " + ChannelProvider.NEWEST_API_VERSION + ".");
                return;
            }
            String name = provider.name();
            if (!Parameter.NAME.matcher(name).matches()) {
                throw new IllegalArgumentException("its name '" + name + "' is not lower-case words joined by hyphens");
            }
            Objects.requireNonNull(provider.description(), "it has no description");
            List<Parameter<?>> parameters = provider.parameters();
            if (parameters.stream().map(Parameter::name).distinct().count() < parameters.size()) {
                throw new IllegalArgumentException("two of its parameters share a name");
            }
            ChannelProvider twin = found.putIfAbsent(name, provider);
            if (twin != null) {
                faults.add("the name '" + name + "' is doubled: "
                        + twin.getClass().getName() + " in " + origin(twin) + " and " + who + " both claim it.");
            }
        } catch (Throwable e) {
            faults.add("provider " + who + " is broken: " + e + ".");
        }
    }

    /** A class that did not load has no code source, so look for the service file that names it. */
    private String declarer(String error) {
        List<String> words = List.of(error.replace('/', '.').split("[^\\w.$]+", -1));
        List<String> all = new ArrayList<>();
        try {
            for (URL file : Collections.list(loader.getResources(SERVICE_FILE))) {
                String jar = readable(file).replace(SERVICE_FILE, "").replaceAll("^file:|!?/$", "");
                URLConnection connection = file.openConnection();
                connection.setUseCaches(false);
                try (InputStream in = connection.getInputStream()) {
                    String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                    if (text.lines()
                            .map(line -> line.replaceAll("#.*", "").strip())
                            .anyMatch(name -> !name.isEmpty() && words.contains(name))) {
                        return " in " + jar;
                    }
                }
                all.add(jar);
            }
        } catch (IOException e) {
            return " in a jar that cannot be read (" + e.getMessage() + ")";
        }
        return all.isEmpty() ? "" : " in one of " + all;
    }

    static String describe(Map<String, ChannelProvider> providers) {
        if (providers.isEmpty()) {
            return "Found no provider: put a plugin's jar on the class path or the module path.";
        }
        Map<String, StringJoiner> byOrigin = new LinkedHashMap<>();
        providers.forEach((name, provider) -> byOrigin.computeIfAbsent(
                        origin(provider), jar -> new StringJoiner(", ", "", " in " + jar))
                .add(name));
        return byOrigin.values().stream().map(StringJoiner::toString).collect(Collectors.joining("; ", "Found ", "."));
    }

    private static String origin(ChannelProvider provider) {
        CodeSource source = provider.getClass().getProtectionDomain().getCodeSource();
        return source == null || source.getLocation() == null ? "an unknown place" : readable(source.getLocation());
    }

    private static String readable(URL url) {
        try {
            return url.toURI().getSchemeSpecificPart().replaceFirst("^///", "/");
        } catch (URISyntaxException e) {
            return url.getPath();
        }
    }
}

package org.v2vfade.study.run;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.v2vfade.scenario.Plan;
import org.v2vfade.sim.channel.CheckedProvider;

/** Finds the jars and folders from which a run takes its classes. */
final class ClassPath {
    /** Every jar of the tool has this folder. */
    private static final String OWN = "org/v2vfade/";

    private ClassPath() {}

    /**
     * All that runs but the plugins: the tool with its libraries, and any provider of the study beside it on the class
     * path.
     */
    static List<Path> running(Plan plan) throws IOException {
        ClassLoader loader = ClassPath.class.getClassLoader();
        Stream<String> own = Collections.list(loader.getResources(OWN)).stream()
                .map(folder -> folder.toString().replaceFirst("^jar:", "").replaceFirst("(!/)?" + OWN + "?$", ""));
        Stream<String> providers = plan.points().stream()
                .flatMap(point -> point.scenario().channel().providers())
                .<Class<?>>map(provider -> CheckedProvider.of(provider).type())
                .filter(type -> Objects.equals(type.getClassLoader(), loader))
                .distinct()
                .flatMap(type ->
                        Optional.ofNullable(type.getProtectionDomain().getCodeSource())
                                .map(CodeSource::getLocation)
                                .stream())
                .map(URL::toString);
        List<Path> homes = Stream.concat(own, providers)
                .filter(url -> url.startsWith("file:"))
                .map(url -> Path.of(URI.create(url.replace(" ", "%20"))))
                .filter(Files::exists)
                .distinct()
                .toList();
        // With java -jar, that jar's manifest names the libraries.
        String classPath = System.getProperty("java.class.path", "");
        boolean launched = classPath.endsWith(".jar") && !classPath.contains(File.pathSeparator);
        Stream<Path> launcher = Stream.of(classPath)
                .filter(jar -> launched)
                .map(jar -> Path.of(jar).toAbsolutePath().normalize());
        List<Path> roots = Stream.concat(homes.stream(), launcher).distinct().toList();
        return Stream.concat(roots.stream(), libraries(roots).stream()).toList();
    }

    /** What the manifests of some jars add to the class path, and what those add in turn. */
    static List<Path> libraries(List<Path> jars) {
        List<Path> all = new ArrayList<>(
                jars.stream().map(jar -> jar.toAbsolutePath().normalize()).toList());
        for (int i = 0; i < all.size(); i++) {
            for (Path library : classPath(all.get(i))) {
                if (Files.exists(library) && !all.contains(library)) {
                    all.add(library);
                }
            }
        }
        return all.subList(jars.size(), all.size());
    }

    private static List<Path> classPath(Path jar) {
        if (!Files.isRegularFile(jar)) {
            return List.of();
        }
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Manifest manifest = file.getManifest();
            String entries =
                    manifest == null ? null : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
            return Stream.of(Objects.requireNonNullElse(entries, "").split(" ", -1))
                    .filter(entry -> !entry.isEmpty())
                    .map(entry -> jar.resolveSibling(URLDecoder.decode(
                                    entry.replaceFirst("^file:(//)?", "").replace("+", "%2B"), StandardCharsets.UTF_8))
                            .normalize())
                    .toList();
        } catch (IOException | IllegalArgumentException e) {
            // The class loader passes over such an entry too.
            return List.of();
        }
    }
}

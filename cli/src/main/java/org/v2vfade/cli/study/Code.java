package org.v2vfade.cli.study;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.cli.scenario.Study;
import org.v2vfade.fading.Simulator;
import org.v2vfade.sim.scenario.Scenario;

/** The files that hold the code of a run. */
final class Code {
    /** The Spark build renames libraries in the tool's classes, so it carries the tool's jars as they were, here. */
    private static final String CARRIED = "/META-INF/v2vfade/";

    private static final List<String> MODULES = List.of("plugin-api", "cascaded-fading-plugin", "v2v-simulator", "cli");

    private Code() {}

    static boolean repackaged() {
        return Code.class.getResource(CARRIED + MODULES.get(0) + ".jar") != null;
    }

    /** Adds the tool's own jars to a digest, which is then the same however they have been packaged. */
    static void digestOwn(MessageDigest digest) throws IOException {
        if (!repackaged()) {
            Fingerprint.add(
                    digest,
                    Stream.of(ChannelProvider.class, Simulator.class, Scenario.class, Code.class)
                            .flatMap(type -> home(type).stream())
                            .toList());
            return;
        }
        for (String module : MODULES) {
            try (InputStream in = Objects.requireNonNull(Code.class.getResourceAsStream(CARRIED + module + ".jar"))) {
                digest.update(in.readAllBytes());
            }
        }
    }

    /** All that runs but the plugins: the tool with its libraries, and any provider of the study beside it on the class path. */
    static List<Path> running(Study study) {
        List<Path> homes = Stream.concat(
                        Stream.of(Code.class),
                        study.points().stream()
                                .<Class<?>>map(point ->
                                        point.scenario().channel().provider().getClass())
                                .filter(type -> Objects.equals(type.getClassLoader(), Code.class.getClassLoader())))
                .distinct()
                .flatMap(type -> home(type).stream())
                .distinct()
                .toList();
        return Stream.concat(homes.stream(), libraries(homes).stream()).toList();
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
        try (JarFile file = new JarFile(jar.toFile())) {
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

    private static Optional<Path> home(Class<?> type) {
        return Optional.ofNullable(type.getProtectionDomain().getCodeSource())
                .map(CodeSource::getLocation)
                .filter(url -> url.getProtocol().equals("file"))
                .map(url -> Path.of(URI.create(url.toString().replace(" ", "%20"))));
    }
}

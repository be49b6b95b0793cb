package org.v2vfade.study.run;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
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
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.study.scenario.Plan;

/** The files that hold the code of a run. */
final class Code {
    /** The Spark build renames libraries in the tool's classes, so it carries the tool's jars as they were, here. */
    private static final String CARRIED = "/META-INF/v2vfade/";

    private static final List<String> MODULES =
            List.of("plugin-api", "cascaded-fading-plugin", "v2v-radio", "v2v-simulator", "v2v-traces", "v2v-study");

    private Code() {}

    static boolean repackaged() {
        return Code.class.getResource(CARRIED + MODULES.get(0) + ".jar") != null;
    }

    /** Adds the tool's own jars to a digest, which is then the same however they have been packaged. */
    static void digestOwn(MessageDigest digest) throws IOException {
        if (!repackaged()) {
            for (Path home : own().flatMap(type -> home(type).stream()).toList()) {
                for (Path file : Fingerprint.filesOf(home)) {
                    addChecksums(Files.readAllBytes(file), digest);
                }
            }
            return;
        }
        for (String module : MODULES) {
            try (InputStream in = Objects.requireNonNull(Code.class.getResourceAsStream(CARRIED + module + ".jar"))) {
                addChecksums(in.readAllBytes(), digest);
            }
        }
    }

    /** Two checksums tell builds apart well enough, and a JVM that has just started is slow to hash a megabyte. */
    private static void addChecksums(byte[] bytes, MessageDigest digest) {
        for (Checksum checksum : List.of(new CRC32(), new CRC32C())) {
            checksum.update(bytes);
            digest.update(
                    ByteBuffer.allocate(Long.BYTES).putLong(checksum.getValue()).array());
        }
    }

    /** One class of each of the {@link #MODULES}, of which the plugin may be missing. */
    private static Stream<Class<?>> own() {
        Stream<Class<?>> plugin = ChannelProviders.load(Code.class.getClassLoader()).all().stream()
                .<Class<?>>map(Object::getClass)
                .filter(type -> type.getName().startsWith("org.v2vfade.fading."))
                .limit(1);
        return Stream.concat(
                Stream.concat(Stream.of(ChannelProvider.class), plugin),
                Stream.of(
                        org.v2vfade.sim.radio.Rate.class,
                        Scenario.class,
                        org.v2vfade.sim.trace.Trace.class,
                        Code.class));
    }

    /**
     * All that runs but the plugins: the tool with its libraries, and any provider of the study beside it on the class
     * path.
     */
    static List<Path> running(Plan plan) {
        List<Path> homes = Stream.concat(
                        own(),
                        plan.points().stream()
                                .<Class<?>>map(point ->
                                        point.scenario().channel().provider().getClass())
                                .filter(type -> Objects.equals(type.getClassLoader(), Code.class.getClassLoader())))
                .distinct()
                .flatMap(type -> home(type).stream())
                .distinct()
                .toList();
        // With java -jar, that jar's manifest names the libraries.
        String classPath = System.getProperty("java.class.path", "");
        boolean launched = classPath.endsWith(".jar") && !classPath.contains(File.pathSeparator);
        List<Path> roots = launched
                ? Stream.concat(
                                homes.stream(),
                                Stream.of(Path.of(classPath).toAbsolutePath().normalize()))
                        .distinct()
                        .toList()
                : homes;
        return Stream.concat(
                        roots.stream(),
                        roots.stream().flatMap(root -> classPath(root).stream()).filter(Files::exists))
                .distinct()
                .toList();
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

    private static Optional<Path> home(Class<?> type) {
        return Optional.ofNullable(type.getProtectionDomain().getCodeSource())
                .map(CodeSource::getLocation)
                .filter(url -> url.getProtocol().equals("file"))
                .map(url -> Path.of(URI.create(url.toString().replace(" ", "%20"))));
    }
}

package org.v2vfade.study.run;

import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.InputFile;
import org.v2vfade.study.scenario.Assignment;
import org.v2vfade.study.scenario.Plan;
import org.v2vfade.study.scenario.PlanReader;
import org.v2vfade.study.scenario.StudyInput;

/**
 * A study with every file that it needs, as one zip, so that it can be read again on a machine with no shared folder.
 */
public final class Bundle {
    private static final String INDEX = "bundle.properties";

    private Bundle() {}

    /** The scenario goes in as it was read. A file that it names must not have changed since. */
    public static void pack(Plan plan, boolean withPlugins, Path zip) throws IOException {
        StudyInput source = plan.input();
        List<Path> plugins = withPlugins ? source.plugins() : List.of();
        Properties index = new Properties();
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(zip)))) {
            out.setLevel(Deflater.BEST_SPEED);
            // The file's name is the study's default name.
            index.setProperty("scenario", "scenario/" + source.text().file().getFileName());
            out.putNextEntry(new ZipEntry(index.getProperty("scenario")));
            out.write(source.text().bytes());
            putAll(
                    index,
                    "set",
                    source.assignments().stream().map(Assignment::text).toList());
            putAll(index, "name", List.copyOf(plan.files().keySet()));
            putAll(
                    index,
                    "file",
                    addAll(
                            out,
                            "file",
                            plan.files().values().stream().map(InputFile::path).toList()));
            plan.files().values().forEach(InputFile::checkUnchanged);
            putAll(
                    index,
                    "plugin",
                    addAll(
                            out,
                            "plugin",
                            Stream.concat(plugins.stream(), ClassPath.libraries(plugins).stream())
                                    .toList()));
            out.putNextEntry(new ZipEntry(INDEX));
            index.store(out, null);
        }
    }

    private static List<String> addAll(ZipOutputStream out, String kind, List<Path> paths) throws IOException {
        List<String> names = new ArrayList<>();
        for (Path path : paths) {
            names.add(kind + names.size() + "/"
                    + path.toAbsolutePath().normalize().getFileName());
            add(out, names.get(names.size() - 1), path);
        }
        return names;
    }

    /** A plugin may be a folder of classes. */
    private static void add(ZipOutputStream out, String name, Path path) throws IOException {
        for (Path file : Fingerprint.filesOf(path)) {
            out.putNextEntry(new ZipEntry(
                    file.equals(path)
                            ? name
                            : name + "/" + path.relativize(file).toString().replace(File.separatorChar, '/')));
            Files.copy(file, out);
        }
    }

    private static void putAll(Properties index, String key, List<String> values) {
        IntStream.range(0, values.size()).forEach(i -> index.setProperty(key + "." + i, values.get(i)));
    }

    private static List<String> getAll(Properties index, String key) {
        return Stream.iterate(0, i -> index.containsKey(key + "." + i), i -> i + 1)
                .map(i -> index.getProperty(key + "." + i))
                .toList();
    }

    /** Reads a shard's study, with the plugins that the user names. No code in the bundle is ever loaded. */
    static Plan unpackData(Path firstShard, Path folder, List<Path> plugins, Fingerprint expected) throws IOException {
        Path zip = firstShard.resolveSibling(Shard.BUNDLE);
        Properties index = extract(zip, folder, false);
        return verified(
                read(zip, folder, index, plugins, !expected.ofThisCode()),
                Optional.of(plugins),
                expected,
                zip + " does not match the run in " + firstShard);
    }

    /**
     * Reads a study with the bundle's own plugins. This is for an executor, whose driver has packed what its user
     * named.
     */
    public static Plan unpackWithCode(Path zip, Path folder, Fingerprint expected) throws IOException {
        Properties index = extract(zip, folder, true);
        List<Path> plugins = getAll(index, "plugin").stream()
                .map(name -> inside(folder, name, zip))
                .toList();
        return verified(
                read(zip, folder, index, plugins, false), Optional.empty(), expected, zip + " does not match the run");
    }

    private static Properties extract(Path zip, Path folder, boolean code) throws IOException {
        Properties index = new Properties();
        try (ZipFile archive = new ZipFile(zip.toFile())) {
            for (ZipEntry entry : Collections.list(archive.entries())) {
                Path target = inside(folder, entry.getName(), zip);
                if (!entry.isDirectory() && (code || !entry.getName().startsWith("plugin"))) {
                    Files.createDirectories(Objects.requireNonNull(target.getParent()));
                    // ZipFile does not check an entry's checksum.
                    try (CheckedInputStream in = new CheckedInputStream(archive.getInputStream(entry), new CRC32())) {
                        Files.copy(in, target);
                        if (in.getChecksum().getValue() != entry.getCrc()) {
                            throw new ZipException(entry.getName());
                        }
                    }
                }
            }
            try (InputStream in = Files.newInputStream(folder.resolve(INDEX))) {
                index.load(in);
            }
            for (String name : Stream.concat(
                            Stream.of(index.getProperty("scenario", "")), getAll(index, "file").stream())
                    .toList()) {
                if (!Files.isRegularFile(inside(folder, name, zip))) {
                    throw new NoSuchFileException(name);
                }
            }
        } catch (ZipException
                | EOFException
                | FileNotFoundException
                | NoSuchFileException
                | FileAlreadyExistsException
                | IllegalArgumentException e) {
            throw new BadInputException(zip, "missing or damaged; it comes with shard 1");
        }
        return index;
    }

    private static Plan read(Path zip, Path folder, Properties index, List<Path> plugins, boolean lenient) {
        List<String> names = getAll(index, "name");
        Map<String, Path> moved = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            moved.put(names.get(i), inside(folder, index.getProperty("file." + i, ".."), zip));
        }
        return PlanReader.read(
                StudyInput.of(inside(folder, index.getProperty("scenario", ""), zip), getAll(index, "set"), plugins),
                moved,
                lenient);
    }

    private static Plan verified(Plan plan, Optional<List<Path>> plugins, Fingerprint expected, String mismatch)
            throws IOException {
        List<String> differences = expected.differences(plan, plugins);
        if (!differences.isEmpty()) {
            plan.close();
            throw new BadInputException(mismatch + ", in " + String.join("; ", differences));
        }
        return plan;
    }

    private static Path inside(Path folder, String name, Path zip) {
        Path target = folder.resolve(name).normalize();
        if (!target.startsWith(folder.normalize())) {
            throw new BadInputException(zip, "damaged; it names " + BadInputException.quote(name));
        }
        return target;
    }
}

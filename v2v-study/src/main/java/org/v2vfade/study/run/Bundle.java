package org.v2vfade.study.run;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.scenario.Assignment;
import org.v2vfade.scenario.PastStudy;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.PlanReader;
import org.v2vfade.scenario.ShardMigration;
import org.v2vfade.scenario.StoredSettings;
import org.v2vfade.scenario.StudyInput;
import org.v2vfade.scenario.document.Json;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.InputFile;

/**
 * A study with every file that it needs, as one zip, so that it can be read again on a machine with no shared folder. A
 * shard's also holds the settings that ran, and a merge reads nothing else of it.
 */
public final class Bundle {
    private static final String INDEX = "bundle.properties";
    private static final String SETTINGS = "settings.json";

    /** The first format whose shards store their settings. */
    private static final int FORMAT_WITH_SETTINGS = 5;

    private Bundle() {}

    /** For executors, with the plugins. */
    public static void packWithCode(Plan plan, Path zip) throws IOException {
        pack(plan, plan.input().plugins(), null, zip);
    }

    /** For a merge, which should run no code that its user has not named. */
    public static void packData(Plan plan, Fingerprint run, Path zip) throws IOException {
        pack(plan, List.of(), run, zip);
    }

    /** The scenario goes in as it was read. A file that it names must not have changed since. */
    private static void pack(Plan plan, List<Path> plugins, @Nullable Fingerprint run, Path zip) throws IOException {
        StudyInput source = plan.input();
        Properties index = new Properties();
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(zip)))) {
            out.setLevel(Deflater.BEST_SPEED);
            // The file's name is the study's default name.
            index.setProperty("scenario", "scenario/" + source.text().file().getFileName());
            out.putNextEntry(new ZipEntry(index.getProperty("scenario")));
            out.write(source.text().bytes());
            List<String> assignments =
                    source.assignments().stream().map(Assignment::text).toList();
            List<Path> files =
                    plan.files().values().stream().map(InputFile::path).toList();
            List<Path> jars = Stream.concat(plugins.stream(), ClassPath.libraries(plugins).stream())
                    .toList();
            putAll(index, "set", assignments);
            putAll(index, "name", List.copyOf(plan.files().keySet()));
            putAll(index, "file", addAll(out, "file", files));
            putAll(index, "plugin", addAll(out, "plugin", jars));
            plan.files().values().forEach(InputFile::checkUnchanged);
            if (run != null) {
                index.setProperty("study", run.study());
                out.putNextEntry(new ZipEntry(SETTINGS));
                out.write(Json.of(StoredSettings.of(plan)).getBytes(StandardCharsets.UTF_8));
            }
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
    static PastStudy unpackData(Path firstShard, int format, Path folder, List<Path> plugins, Fingerprint run)
            throws IOException {
        Path zip = firstShard.resolveSibling(Shard.BUNDLE);
        String mismatch = zip + " does not match the run in " + firstShard;
        PastStudy study;
        if (format < FORMAT_WITH_SETTINGS) {
            Properties index = extract(zip, folder, name -> !name.startsWith("plugin"));
            Map<String, Path> files = files(zip, folder, index);
            refuse(mismatch, run.fileDifferences(List.copyOf(files.values())));
            study = ShardMigration.read(input(zip, folder, index, plugins), files, format);
        } else {
            Properties index = extract(zip, folder, Set.of(INDEX, SETTINGS)::contains);
            if (!run.study().equals(index.getProperty("study"))) {
                refuse(mismatch, List.of("the scenario or a file that it names"));
            }
            study = StoredSettings.read(settings(zip, folder), zip, format, plugins);
        }
        check(study.plan(), mismatch, () -> run.pluginDifferences(plugins));
        return study;
    }

    /**
     * Reads a study with the bundle's own plugins. This is for an executor, whose driver has packed what its user
     * named.
     */
    public static Plan unpackWithCode(Path zip, Path folder, Fingerprint expected) throws IOException {
        Properties index = extract(zip, folder, name -> true);
        List<Path> plugins = getAll(index, "plugin").stream()
                .map(name -> inside(folder, name, zip))
                .toList();
        Plan plan = PlanReader.read(input(zip, folder, index, plugins), files(zip, folder, index));
        check(plan, zip + " does not match the run", () -> expected.differences(plan));
        return plan;
    }

    private static Properties extract(Path zip, Path folder, Predicate<String> wanted) throws IOException {
        Properties index = new Properties();
        try (ZipFile archive = new ZipFile(zip.toFile())) {
            for (ZipEntry entry : Collections.list(archive.entries())) {
                Path target = inside(folder, entry.getName(), zip);
                if (!entry.isDirectory() && wanted.test(entry.getName())) {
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
        } catch (ZipException
                | EOFException
                | FileNotFoundException
                | NoSuchFileException
                | FileAlreadyExistsException
                | IllegalArgumentException e) {
            throw damaged(zip);
        }
        return index;
    }

    private static Object settings(Path zip, Path folder) throws IOException {
        try {
            return Json.read(extracted(zip, folder, SETTINGS));
        } catch (JsonProcessingException | EOFException e) {
            throw damaged(zip);
        }
    }

    private static StudyInput input(Path zip, Path folder, Properties index, List<Path> plugins) {
        return StudyInput.of(extracted(zip, folder, index.getProperty("scenario", "")), getAll(index, "set"), plugins);
    }

    /** Each file by its name in the scenario, in the order that they were packed in. */
    private static Map<String, Path> files(Path zip, Path folder, Properties index) {
        List<String> names = getAll(index, "name");
        Map<String, Path> files = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            files.put(names.get(i), extracted(zip, folder, index.getProperty("file." + i, "")));
        }
        return files;
    }

    private static Path extracted(Path zip, Path folder, String name) {
        Path file = inside(folder, name, zip);
        if (!Files.isRegularFile(file)) {
            throw damaged(zip);
        }
        return file;
    }

    private static BadInputException damaged(Path zip) {
        return new BadInputException(zip, "missing or damaged; it comes with shard 1");
    }

    /** Closes a plan that it refuses. */
    private static void check(Plan plan, String mismatch, Supplier<List<String>> differences) {
        try {
            refuse(mismatch, differences.get());
        } catch (BadInputException e) {
            plan.close();
            throw e;
        }
    }

    private static void refuse(String mismatch, List<String> differences) {
        if (!differences.isEmpty()) {
            throw new BadInputException(mismatch + ", in " + String.join("; ", differences));
        }
    }

    private static Path inside(Path folder, String name, Path zip) {
        Path target = folder.resolve(name).normalize();
        if (!target.startsWith(folder.normalize())) {
            throw new BadInputException(zip, "damaged; it names " + BadInputException.quote(name));
        }
        return target;
    }

    /** Shards keep no list of their files, since that would need a lock, so a bundle is known by its index. */
    public static boolean isOne(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.getEntry(INDEX) != null;
        } catch (IOException e) {
            return false;
        }
    }
}

package org.v2vfade.cli.study;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.v2vfade.cli.scenario.Plugins;
import org.v2vfade.cli.scenario.Source;
import org.v2vfade.cli.scenario.Study;
import org.v2vfade.cli.scenario.StudyReader;
import org.v2vfade.sim.input.BadInputException;

/** A study with every file that it needs, as one zip, so that it can be read again on a machine with no shared folder. */
public final class Bundle {
    private static final String INDEX = "bundle.properties";

    private Bundle() {}

    public static void pack(Source source, Study study, Path zip) throws IOException {
        Properties index = new Properties();
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(zip)))) {
            out.setLevel(Deflater.BEST_SPEED);
            // The file's name is the study's default name.
            index.setProperty("scenario", "scenario/" + source.file().getFileName());
            add(out, index.getProperty("scenario"), source.file());
            putAll(index, "set", source.assignments());
            putAll(index, "name", List.copyOf(study.files().keySet()));
            putAll(index, "file", addAll(out, "file", List.copyOf(study.files().values())));
            putAll(index, "plugin", addAll(out, "plugin", source.plugins()));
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

    /** Unpacks into a folder and reads the study, with the bundle's plugins and some more. It must be the expected one. */
    public static Study unpack(Path zip, Path folder, List<Path> morePlugins, Fingerprint expected) throws IOException {
        Properties index = new Properties();
        try (ZipFile archive = new ZipFile(zip.toFile())) {
            for (ZipEntry entry : Collections.list(archive.entries())) {
                Path target = inside(folder, entry.getName(), zip);
                Files.createDirectories(Objects.requireNonNull(target.getParent()));
                try (InputStream in = archive.getInputStream(entry)) {
                    Files.copy(in, target);
                }
            }
            try (InputStream in = Files.newInputStream(folder.resolve(INDEX))) {
                index.load(in);
            }
        } catch (ZipException | NoSuchFileException e) {
            throw new BadInputException(zip + ": missing or damaged; it comes with share 1");
        }
        List<String> names = getAll(index, "name");
        List<String> files = getAll(index, "file");
        Map<String, Path> moved = IntStream.range(0, names.size())
                .boxed()
                .collect(Collectors.toMap(names::get, i -> inside(folder, files.get(i), zip)));
        List<Path> plugins = Stream.concat(
                        getAll(index, "plugin").stream().map(name -> inside(folder, name, zip)), morePlugins.stream())
                .toList();
        Study study = StudyReader.read(
                inside(folder, index.getProperty("scenario", ""), zip),
                getAll(index, "set"),
                Plugins.load(plugins),
                moved);
        List<String> differences =
                new ArrayList<>(Fingerprint.of(study, plugins, false).differences(expected));
        // A later release may resolve the same file with more defaults, and must still open this one's shares.
        if (differences.remove(Fingerprint.VERSION)) {
            differences.remove(Fingerprint.SCENARIO);
        }
        if (!differences.isEmpty()) {
            throw new BadInputException(zip + " does not match the run, in " + String.join("; ", differences));
        }
        return study;
    }

    private static Path inside(Path folder, String name, Path zip) {
        Path target = folder.resolve(name).normalize();
        if (!target.startsWith(folder.normalize())) {
            throw new BadInputException(zip + ": damaged; it names " + BadInputException.quote(name));
        }
        return target;
    }
}

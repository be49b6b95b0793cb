package org.v2vfade.cli.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.v2vfade.sim.input.BadInputException;

/**
 * Collects new files in a hidden folder beside their destination, and moves them into place only when all are complete.
 * A failure before then leaves earlier results untouched.
 */
public final class Staging implements AutoCloseable {
    private final Path folder;
    private final Path hidden;
    private final boolean created;
    private final Set<String> names = new LinkedHashSet<>();

    public Staging(Path folder) throws IOException {
        this.folder = folder;
        created = !Files.exists(folder);
        try {
            hidden = Files.createTempDirectory(Files.createDirectories(folder), ".v2vfade-staging-");
        } catch (FileSystemException e) {
            throw new BadInputException("cannot write into " + folder + ": "
                    + (e instanceof FileAlreadyExistsException
                            ? "it is a file, not a folder"
                            : Objects.requireNonNullElse(e.getReason(), "permission denied")));
        }
    }

    /** Where to write a file that {@link #publish} will move into the folder. */
    public Path file(String name) {
        if (Files.isDirectory(folder.resolve(name))) {
            throw new BadInputException("cannot write " + folder.resolve(name) + ": it is a folder");
        }
        names.add(name);
        return hidden.resolve(name);
    }

    /** A place for files that are not results. */
    public Path scratch() {
        return hidden;
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(names);
    }

    /** Moves each file into place, in the order in which they were asked for. */
    public void publish() throws IOException {
        for (String name : names) {
            try (FileChannel channel = FileChannel.open(hidden.resolve(name), StandardOpenOption.WRITE)) {
                channel.force(false);
            }
        }
        for (String name : names) {
            Files.move(hidden.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        deleteTree(hidden);
        if (created) {
            deleteIfEmpty(folder);
        }
    }

    /** Deletes a folder of ours with all that it holds. */
    public static void deleteTree(Path root) throws IOException {
        if (Files.exists(root)) {
            try (Stream<Path> paths = Files.walk(root)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(path);
                }
            }
        }
    }

    private static void deleteIfEmpty(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            if (entries.findAny().isEmpty()) {
                Files.delete(folder);
            }
        }
    }
}

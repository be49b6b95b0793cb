package org.v2vfade.study.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.function.IOSupplier;
import org.v2vfade.scenario.document.Json;
import org.v2vfade.sim.input.BadInputException;

/**
 * Collects new files in a hidden folder beside their destination, and moves them into place only when all are complete.
 * A failure before then leaves earlier results untouched.
 */
public final class Staging implements AutoCloseable {
    private final OwnFiles own;
    private final Path folder;
    private final Path hidden;
    private final boolean created;
    private final Set<String> names = new LinkedHashSet<>();

    private final Thread onInterrupt = new Thread(this::discard);

    public Staging(Path folder) throws IOException {
        this(new OwnFiles(folder, List.of()), folder);
    }

    /** Makes the hidden folder inside another, which must be on the same file system. */
    public Staging(OwnFiles own, Path parent) throws IOException {
        this.own = own;
        folder = own.folder();
        created = !Files.exists(folder);
        createFolder(folder);
        hidden = parent.resolve(".v2vfade-staging-" + UUID.randomUUID());
        createFolder(hidden);
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /** A folder that cannot be made is the user's mistake, unless the disk is full. */
    public static void createFolder(Path folder) throws IOException {
        try {
            Files.createDirectories(folder.toAbsolutePath()
                    .normalize()
                    .toFile()
                    .getCanonicalFile()
                    .toPath());
        } catch (FileSystemException e) {
            String why = e instanceof FileAlreadyExistsException
                    ? "it is a file, not a folder"
                    : Objects.requireNonNullElse(e.getReason(), "permission denied");
            if (why.contains("space")) {
                throw e;
            }
            throw new BadInputException("cannot write into " + folder + ": " + why);
        }
    }

    /** It waits for a publication that is under way. */
    private synchronized void discard() {
        try {
            deleteTree(hidden);
        } catch (IOException | UncheckedIOException e) {
            // The JVM is stopping, and a hidden folder that stays does no harm.
            return;
        }
    }

    /** Where to write a file that {@link #publish} will move into the folder. */
    public Path file(String name) {
        names.add(name);
        return hidden.resolve(name);
    }

    /** Takes back a file that could not be finished. */
    public void withdraw(String name) {
        names.remove(name);
    }

    public OwnFiles own() {
        return own;
    }

    /** A place for files that are not results. */
    public Path scratch() {
        return hidden;
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(names);
    }

    /** The checksum of each file that is staged, by name. */
    public Map<String, String> checksums() throws IOException {
        Map<String, String> sums = new LinkedHashMap<>();
        for (String name : names) {
            sums.put(name, OwnFiles.checksum(hidden.resolve(name)));
        }
        return sums;
    }

    /** Moves the files into place. The folder's hidden list vouches for them. */
    public void publish() throws IOException {
        publish(List::of);
    }

    /**
     * Moves the files into place, with a run's record last, or else leaves the folder as it was. The old files go
     * first, so that even a kill leaves no mixture of two runs.
     *
     * @param stale names the files that are to go, while nobody else can change the folder. It may stage more.
     */
    public synchronized void publish(IOSupplier<Collection<String>> stale) throws IOException {
        // A file's lock belongs to a whole process, so this one's threads take turns first.
        synchronized (Staging.class) {
            Path lock = folder.resolve(".v2vfade-lock");
            try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                if (!tryLock(channel) || !Files.exists(lock)) {
                    throw new BadInputException(
                            "another run is writing its results into " + folder + "; choose another --out");
                }
                try {
                    exchange(new LinkedHashSet<>(stale.get()));
                } finally {
                    Files.deleteIfExists(lock);
                }
            }
        }
    }

    /** False if someone else holds the lock. Some clusters' file systems have none, and that is no reason to stop. */
    public static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            return true;
        }
    }

    private void exchange(Set<String> stale) throws IOException {
        own.claim(names);
        Map<String, String> before = own.listed();
        Map<String, String> list = new TreeMap<>(before);
        list.putAll(checksums());
        writeList(list);
        Path aside = Files.createDirectory(hidden.resolve("old"));
        Comparator<String> recordLast = Comparator.comparing(OwnFiles.RECORD::equals);
        List<Path[]> moves = new ArrayList<>();
        Stream.concat(stale.stream(), names.stream())
                .distinct()
                .sorted(recordLast)
                .filter(name -> Files.exists(folder.resolve(name)))
                .forEach(name -> moves.add(new Path[] {folder.resolve(name), aside.resolve(name)}));
        names.stream()
                .sorted(recordLast)
                .forEach(name -> moves.add(new Path[] {hidden.resolve(name), folder.resolve(name)}));
        try {
            moveAll(moves);
        } catch (BadInputException e) {
            writeList(before);
            throw e;
        }
        if (names.contains(OwnFiles.RECORD)) {
            list.keySet().removeAll(names);
            writeList(list);
        }
    }

    private void writeList(Map<String, String> list) throws IOException {
        if (list.isEmpty()) {
            Files.delete(folder.resolve(OwnFiles.HIDDEN_LIST));
        } else {
            Files.writeString(hidden.resolve(OwnFiles.HIDDEN_LIST), Json.of(list));
            replace(OwnFiles.HIDDEN_LIST);
        }
    }

    /** If one move fails, those before it are undone. */
    private void moveAll(List<Path[]> moves) throws IOException {
        for (int done = 0; done < moves.size(); done++) {
            try {
                Files.move(moves.get(done)[0], moves.get(done)[1], StandardCopyOption.ATOMIC_MOVE);
            } catch (FileSystemException e) {
                for (int undone = done - 1; undone >= 0; undone--) {
                    Files.move(moves.get(undone)[1], moves.get(undone)[0], StandardCopyOption.ATOMIC_MOVE);
                }
                throw new BadInputException("cannot replace " + folder.resolve(moves.get(done)[0].getFileName()) + ": "
                        + Objects.requireNonNullElse(e.getReason(), "permission denied")
                        + ". Close any program that has it open; the folder is as it was");
            }
        }
    }

    /** Moves one file from the {@link #scratch} folder into place, over any that has its name. It needs no lock. */
    public void replace(String name) throws IOException {
        own.claimNamed(name);
        Files.move(hidden.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException e) {
            // The JVM is stopping, and the hook clears up.
            return;
        }
        deleteTree(hidden);
        if (created) {
            deleteIfEmpty(folder);
        }
    }

    /** Deletes a folder of ours with all that it holds. */
    public static void deleteTree(Path root) throws IOException {
        if (Files.exists(root)) {
            PathUtils.deleteDirectory(root);
        }
    }

    public static void deleteIfEmpty(Path folder) throws IOException {
        try {
            Files.deleteIfExists(folder);
        } catch (DirectoryNotEmptyException e) {
            return;
        }
    }
}

package org.v2vfade.study.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Puts a set of files into a folder as one step. The step is the renaming of the hidden folder that holds them. They
 * are then moved out of it one by one, and if that is cut short, the next writer finishes it.
 */
final class Handover {
    private static final String NAME = ".v2vfade-publishing";

    /** In the hidden folder: each name to fill or to clear, with the checksum of the file that has it now. */
    private static final String STEPS = ".steps";

    private static final String FREE = "none";

    private Handover() {}

    /**
     * Needs the folder's lock. The names are those of new files in the hidden folder, and of old ones that are to go.
     */
    static void make(Path hidden, Path folder, Collection<String> fresh, Collection<String> stale) throws IOException {
        List<String> steps = new ArrayList<>();
        for (String name : stale) {
            steps.add("clear " + state(folder.resolve(name)) + " " + name);
        }
        for (String name : fresh) {
            steps.add("fill " + state(folder.resolve(name)) + " " + name);
            force(hidden.resolve(name));
        }
        force(Files.write(hidden.resolve(STEPS), steps));
        Files.move(hidden, folder.resolve(NAME), StandardCopyOption.ATOMIC_MOVE);
        finish(folder, false);
    }

    private static void force(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(false);
        }
    }

    private static String state(Path file) throws IOException {
        return Files.isRegularFile(file) ? OwnFiles.checksum(file) : FREE;
    }

    static boolean isPending(Path folder) {
        return Files.isDirectory(folder.resolve(NAME), LinkOption.NOFOLLOW_LINKS);
    }

    /**
     * Finishes one that was cut short, if there is one. Needs the folder's lock. A file that has changed since is left
     * alone.
     */
    static void recover(Path folder) throws IOException {
        if (isPending(folder)) {
            finish(folder, true);
        }
    }

    private static void finish(Path folder, boolean late) throws IOException {
        Path hidden = folder.resolve(NAME);
        for (String line :
                Files.exists(hidden.resolve(STEPS)) ? Files.readAllLines(hidden.resolve(STEPS)) : List.<String>of()) {
            String[] step = line.split(" ", 3);
            if (step.length < 3 || !OwnFiles.isPlainName(step[2])) {
                continue;
            }
            Path target = folder.resolve(step[2]);
            if (late && Files.exists(target) && !state(target).equals(step[1])) {
                continue;
            }
            if (step[0].equals("clear")) {
                Files.deleteIfExists(target);
            } else if (Files.exists(hidden.resolve(step[2]))) {
                Files.move(hidden.resolve(step[2]), target, StandardCopyOption.ATOMIC_MOVE);
            }
        }
        Staging.deleteTree(hidden);
    }
}

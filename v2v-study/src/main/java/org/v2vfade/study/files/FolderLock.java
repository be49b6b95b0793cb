package org.v2vfade.study.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLockInterruptionException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.ReentrantLock;

/** Lets one thread of one process at a time change a folder's results. Its file exists only while it is held. */
final class FolderLock {
    private static final String NAME = ".v2vfade-lock";

    /** A file's lock belongs to a whole process, so this one's threads take turns first. */
    private static final ReentrantLock THREADS = new ReentrantLock();

    /** Work that needs the lock. */
    interface Work {
        void run() throws IOException;
    }

    private FolderLock() {}

    static void holding(Path folder, Work work) throws IOException {
        THREADS.lock();
        try {
            boolean done = false;
            while (!done) {
                done = attempt(folder.resolve(NAME), work);
            }
        } finally {
            THREADS.unlock();
        }
    }

    /** A holder deletes the file and then writes into it, which tells those who have waited on it to try again. */
    private static boolean attempt(Path file, Work work) throws IOException {
        try (FileChannel channel = FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
            lock(channel);
            if (!Files.exists(file) || channel.size() > file.toFile().length()) {
                return false;
            }
            try {
                work.run();
            } finally {
                Files.deleteIfExists(file);
                mark(channel);
            }
            return true;
        }
    }

    private static void lock(FileChannel channel) throws IOException {
        try {
            channel.lock();
        } catch (FileLockInterruptionException | ClosedChannelException e) {
            throw e;
        } catch (IOException e) {
            // Some clusters' file systems have no locks, and that is no reason to lose the results.
            return;
        }
    }

    private static void mark(FileChannel channel) {
        try {
            channel.write(ByteBuffer.allocate(1), channel.size());
        } catch (IOException e) {
            // On a full disk, a waiter still sees that the file has gone.
            return;
        }
    }
}

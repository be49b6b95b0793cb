package org.v2vfade.cli;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.v2vfade.study.Study;

/** Loads what a run needs first on another core, while the options are being parsed. Each takes a fifth of a second. */
final class WarmUp {
    private final Thread thread = new Thread(WarmUp::load, "warm-up");

    /** It sets up the logs, so it must not come before an option that may be {@code --verbose}. */
    void start(String... args) {
        for (String arg : args) {
            if (arg.startsWith("--") ? arg.startsWith("--v") : arg.startsWith("-") && arg.contains("v")) {
                return;
            }
        }
        if (args.length > 0 && args[0].equals("run")) {
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void load() {
        try {
            Study.parse("{channel: cascaded-d, network: {highway: {}}}").check();
            MessageDigest.getInstance("SHA-256").digest();
        } catch (NoSuchAlgorithmException | RuntimeException | LinkageError e) {
            // If the run meets the same failure, it will report it.
            return;
        }
    }

    /** Two threads that initialise the same classes could block each other, so a command waits for this. */
    void finish() {
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

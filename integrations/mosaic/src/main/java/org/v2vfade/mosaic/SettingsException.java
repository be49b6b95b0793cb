package org.v2vfade.mosaic;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A mistake in {@code v2vfade.json}. Its message names the file, the line and the cause. */
final class SettingsException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int QUOTED_LENGTH = 80;

    SettingsException(Path file, String cause) {
        super(file + ": " + cause);
    }

    SettingsException(Path file, int line, String cause) {
        super(file + ":" + line + ": " + cause);
    }

    static SettingsException unreadable(Path file, IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return new SettingsException(file, "permission denied");
        }
        return new SettingsException(
                file, Files.isDirectory(file) ? "this is a folder, not a file" : String.valueOf(cause.getMessage()));
    }

    /** A user's text for a message: quoted, shortened, and with no character that would steer a terminal. */
    static String quote(String text) {
        String shown = text.codePointCount(0, text.length()) <= QUOTED_LENGTH
                ? text
                : text.substring(0, text.offsetByCodePoints(0, QUOTED_LENGTH)) + "...";
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }
}

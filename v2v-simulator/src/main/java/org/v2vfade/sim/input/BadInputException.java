package org.v2vfade.sim.input;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.BreakIterator;
import java.util.Locale;
import java.util.zip.ZipException;

/** The user's mistake. Its message names the file, the line and the cause, and is shown with no stack trace. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int QUOTED_LENGTH = 80;

    private final transient Origin origin;

    public BadInputException(String message) {
        this(message, Origin.NONE);
    }

    /** For a message that names its origin already. */
    public BadInputException(String message, Origin origin) {
        super(message);
        this.origin = origin;
    }

    public BadInputException(Origin origin, String cause) {
        this(origin + ": " + cause, origin);
    }

    public BadInputException(Path file, String cause) {
        this(Origin.of(file), cause);
    }

    public BadInputException(Path file, long line, String cause) {
        this(Origin.of(file, line), cause);
    }

    /** Of the first mistake, if the message has several. */
    public Origin origin() {
        return origin;
    }

    /** A failure to read a file, in plain words. */
    public static BadInputException unreadable(Path file, IOException cause) {
        String why;
        if (cause instanceof NoSuchFileException) {
            why = "no such file";
        } else if (cause instanceof AccessDeniedException) {
            why = "permission denied";
        } else if (cause instanceof EOFException) {
            why = "the compressed file is truncated";
        } else if (cause instanceof ZipException) {
            why = "the compressed file is damaged (" + cause.getMessage() + ")";
        } else {
            why = Files.isDirectory(file) ? "this is a folder, not a file" : String.valueOf(cause.getMessage());
        }
        return new BadInputException(file, why);
    }

    /** A user's text for a message: quoted, shortened, and with no character that would steer a terminal. */
    public static String quote(String text) {
        return "'" + shorten(text, QUOTED_LENGTH, "...").replaceAll("\\p{Cc}", "?") + "'";
    }

    /** Cuts a longer text between two characters as a reader sees them, and marks the cut. */
    public static String shorten(String text, int length, String mark) {
        if (text.length() <= length) {
            return text;
        }
        BreakIterator characters = BreakIterator.getCharacterInstance(Locale.ROOT);
        characters.setText(text);
        return text.substring(0, characters.isBoundary(length) ? length : characters.preceding(length)) + mark;
    }
}

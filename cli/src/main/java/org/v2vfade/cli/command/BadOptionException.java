package org.v2vfade.cli.command;

/** A mistake in the value of an option. */
public final class BadOptionException extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadOptionException(String message) {
        super(message);
    }
}

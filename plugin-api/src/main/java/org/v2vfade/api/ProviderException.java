package org.v2vfade.api;

/** A provider is unknown, doubled, broken or too new. The message is fit for users, and lists what was found. */
public final class ProviderException extends RuntimeException {
    private static final long serialVersionUID = 1;

    ProviderException(String message) {
        super(message);
    }
}

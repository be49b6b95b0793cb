package org.v2vfade.study.files;

import java.util.Objects;

/** The version of the tool. */
public final class Version {
    /** From the jar's manifest. */
    public static final String TEXT =
            Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");

    private Version() {}
}

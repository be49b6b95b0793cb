package org.v2vfade.study.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Which build of v2vfade is running. */
final class Build {
    private Build() {}

    /** A digest of the tool's sources, which Maven has written. It is the same however the tool is packaged. */
    static String id() throws IOException {
        try (InputStream in = Objects.requireNonNull(Build.class.getResourceAsStream("build-id.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        }
    }

    /** Whether this is the one jar for Spark, which alone has a {@link Cluster}. */
    static boolean forSpark() {
        return Build.class.getResource("/META-INF/services/" + Cluster.class.getName()) != null;
    }
}

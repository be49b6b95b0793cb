package org.v2vfade.study.results;

import java.io.IOException;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;

/**
 * Makes a run's page. {@code v2v-report} supplies one through {@link ServiceLoader}, so that a study needs no chart
 * library.
 */
public interface Reporter {
    String FILE_NAME = "report.html";

    String page(Findings findings, Consumer<String> warn) throws IOException;

    static Optional<Reporter> find() {
        return ServiceLoader.load(Reporter.class, Reporter.class.getClassLoader())
                .findFirst();
    }
}

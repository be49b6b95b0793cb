package org.v2vfade.study.results;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.v2vfade.scenario.Plan;
import org.v2vfade.study.files.Staging;

/**
 * Makes a run's page. {@code v2v-report} supplies one through {@link ServiceLoader}, so that a study needs no chart
 * library.
 */
public interface Reporter {
    String FILE_NAME = "report.html";

    /** How the names of the figures' files start. */
    String FIGURE_PREFIX = "figure-";

    /** Every file that a plan's report may write, so that a name which is taken can be refused before any work. */
    default List<String> fileNames(Plan plan) {
        return List.of(FILE_NAME);
    }

    /** May start to load what {@link #page} will need, while the run is at work. */
    default void prepare() {}

    /** Also stages each figure as an SVG file with its table, if it is given a place for them. */
    String page(Findings findings, @Nullable Staging figures, Consumer<String> warn) throws IOException;

    static Optional<Reporter> find() {
        return ServiceLoader.load(Reporter.class, Reporter.class.getClassLoader())
                .findFirst();
    }
}

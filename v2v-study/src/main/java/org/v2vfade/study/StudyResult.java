package org.v2vfade.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.study.files.OwnFiles;
import org.v2vfade.study.files.Staging;
import org.v2vfade.study.files.TextTable;
import org.v2vfade.study.results.Finding;
import org.v2vfade.study.results.Findings;
import org.v2vfade.study.results.PacketTable;
import org.v2vfade.study.results.Reporter;
import org.v2vfade.study.results.ResultText;
import org.v2vfade.study.results.ResultsFolder;

/** What a study has found. Immutable. Its methods that write throw a {@link StudyException} if they cannot. */
public final class StudyResult {
    private final Findings findings;
    private final double wallSeconds;
    private final @Nullable Path savedIn;
    private final List<PointResult> points;
    private final List<Comparison> comparisons;

    StudyResult(Findings findings, double wallSeconds, @Nullable Path savedIn) {
        this.findings = findings;
        this.wallSeconds = wallSeconds;
        this.savedIn = savedIn;
        IdentityHashMap<Finding, PointResult> views = new IdentityHashMap<>();
        Function<Finding, PointResult> view =
                found -> views.computeIfAbsent(found, unused -> new PointResult(findings.plan(), found));
        points = findings.points().stream().map(view).toList();
        comparisons = findings.pairings().stream()
                .map(pair -> new Comparison(view.apply(pair.subject()), view.apply(pair.baseline()), pair))
                .toList();
    }

    /** {@return the scenario's name} */
    public String name() {
        return findings.plan().name();
    }

    /** {@return a result for each sweep point, with the last swept key changing fastest} */
    public List<PointResult> points() {
        return points;
    }

    /** {@return each swept channel against the first, among the points that differ in nothing else} */
    public List<Comparison> comparisons() {
        return comparisons;
    }

    /** {@return what may not be as you meant it, in the scenario and in the results} */
    public List<String> warnings() {
        return Stream.concat(findings.plan().warnings().stream(), findings.warnings().stream())
                .toList();
    }

    /**
     * Writes the CSV files and {@code run.json} in place of an earlier run's, and of its report. It never replaces
     * anyone else's file.
     *
     * @param folder made if it is missing
     */
    public void writeTables(Path folder) {
        write(folder, Optional.empty());
    }

    /**
     * Writes the same and {@code report.html}, which needs {@code v2v-report} on the class path or the module path.
     *
     * @param folder made if it is missing
     */
    public void write(Path folder) {
        write(folder, Optional.of(StudyException.around(StudyResult::reporter)));
    }

    /** {@return the report as one page of HTML, which needs {@code v2v-report} too} */
    public String reportHtml() {
        return StudyException.around(() -> reporter().page(findings, null, warning -> {}));
    }

    private static Reporter reporter() {
        return Reporter.find()
                .orElseThrow(() -> new BadInputException(
                        "a report needs org.v2vfade:v2v-report on the class path or the module path"));
    }

    private void write(Path folder, Optional<Reporter> report) {
        StudyException.around(() -> {
            // Writing again where the run was saved must not clear its packets away.
            boolean again = savedIn != null
                    && Files.exists(savedIn.resolve(PacketTable.NAME))
                    && Files.exists(folder)
                    && Files.isSameFile(folder, savedIn);
            try (Staging staging =
                    new Staging(new OwnFiles(folder, findings.plan().inputs()), folder)) {
                ResultsFolder.stageTables(findings, staging);
                if (report.isPresent()) {
                    ResultsFolder.stageReport(findings, report.get(), staging, warning -> {});
                }
                ResultsFolder.publish(findings.plan(), staging, wallSeconds, again);
            }
            return folder;
        });
    }

    /** {@return the name, the error rates, the ages and the comparisons, as the command line prints them} */
    @Override
    public String toString() {
        return TextTable.printable(name()) + System.lineSeparator() + new ResultText(findings, Integer.MAX_VALUE).all();
    }
}

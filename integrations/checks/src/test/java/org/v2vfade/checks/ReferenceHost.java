package org.v2vfade.checks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.v2vfade.study.Study;

/** Our own simulator's results, to hold another host's against. */
final class ReferenceHost {
    private ReferenceHost() {}

    /** Runs a scenario, and returns a column of one of its tables. */
    static double[] run(Path folder, String scenario, String table, String column) throws IOException {
        Study.parse(scenario).run().writeTables(folder);
        return column(folder.resolve(table), column);
    }

    static double[] column(Path table, String column) throws IOException {
        List<String> lines = Files.readAllLines(table);
        int index = List.of(lines.get(0).split(",")).indexOf(column);
        return lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[index]))
                .toArray();
    }
}

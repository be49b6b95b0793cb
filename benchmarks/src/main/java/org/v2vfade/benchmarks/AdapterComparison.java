package org.v2vfade.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Our models inside ns-3, against its own. Each program times both sides in turn, and prints their ratio. */
final class AdapterComparison {

    private AdapterComparison() {}

    static void run(Path programs) throws IOException, InterruptedException {
        for (String program : List.of("speed", "spectrum-speed", "spectrum-speed --profile=measured-urban")) {
            Object[] words = Stream.of(program.split(" ")).toArray();
            words[0] = programs.resolve(words[0].toString());
            List<String> lines = new ArrayList<>();
            for (int i = 0; i < Starts.COUNT; i++) {
                lines.add(Command.run("", words).text().strip());
            }
            lines.sort(Comparator.comparingDouble(AdapterComparison::ratio));
            System.out.println("In ns-3, " + program + ": " + lines.get(Starts.COUNT / 2));
        }
    }

    private static double ratio(String line) {
        return Double.parseDouble(line.substring(line.lastIndexOf('(') + 1, line.lastIndexOf(" times")));
    }
}

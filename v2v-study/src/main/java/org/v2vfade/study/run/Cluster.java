package org.v2vfade.study.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ServiceLoader;
import org.v2vfade.scenario.Plan;
import org.v2vfade.sim.input.BadInputException;

/** Makes an engine on other machines. The Spark build supplies one through {@link ServiceLoader}. */
public interface Cluster {
    /** The folder is for files that must last as long as the engine. */
    Engine connect(String master, Plan plan, Fingerprint fingerprint, Path folder) throws IOException;

    static Cluster find() {
        return ServiceLoader.load(Cluster.class, Cluster.class.getClassLoader())
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(
                                "--spark needs the Spark build: use the launcher in a checkout, or spark-submit with v2vfade-submit.jar"));
    }
}

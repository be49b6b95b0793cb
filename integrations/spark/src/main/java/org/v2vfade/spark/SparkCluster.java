package org.v2vfade.spark;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.v2vfade.scenario.Plan;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.study.run.Bundle;
import org.v2vfade.study.run.Cluster;
import org.v2vfade.study.run.ClusterFailure;
import org.v2vfade.study.run.Engine;
import org.v2vfade.study.run.Fingerprint;

/** Connects to a Spark master, and ships the tool and the study to its executors. */
public final class SparkCluster implements Cluster {
    private static final String STANDALONE = "spark://";
    private static final int PROBE_MILLIS = 10_000;

    @Override
    public Engine connect(String master, Plan plan, Fingerprint fingerprint, Path folder) throws IOException {
        if (!master.matches(
                "local(\\[(\\*|[1-9]\\d{0,3})(,\\d+)?])?|yarn|k8s://.+|spark://[^,/]+:\\d{1,5}(,[^,/]+:\\d{1,5})*")) {
            throw new BadInputException("--spark must be a master such as local[4] or spark://HOST:7077, not "
                    + BadInputException.quote(master));
        }
        // Settings given as -Dspark.* or to spark-submit win over these.
        SparkConf conf = new SparkConf()
                .setMaster(master)
                .setIfMissing("spark.app.name", "v2vfade")
                .setIfMissing("spark.ui.enabled", "false")
                // Spark counts all of a job's results against this, although each is saved and dropped as it comes.
                .setIfMissing("spark.driver.maxResultSize", "0");
        if (master.startsWith("local")
                || (master.startsWith(STANDALONE) && probe(master).isLoopbackAddress())) {
            conf.setIfMissing("spark.driver.host", "127.0.0.1").setIfMissing("spark.driver.bindAddress", "127.0.0.1");
        }
        if (!conf.contains("spark.jars") && !master.startsWith("local")) {
            conf.setJars(JavaSparkContext.jarOfClass(SparkCluster.class));
        }
        Path bundle = folder.resolve("study-" + fingerprint.id() + ".zip");
        Bundle.packWithCode(plan, bundle);
        // Spark reads a path as a URI, and so stumbles over characters that a results folder may well have.
        Path plain = Files.createTempDirectory("v2vfade").resolve(bundle.getFileName());
        try {
            Files.createSymbolicLink(plain, bundle.toAbsolutePath());
            JavaSparkContext spark = new JavaSparkContext(conf);
            spark.addFile(plain.toString());
            return new SparkEngine(
                    spark,
                    plan,
                    new Task(String.valueOf(bundle.getFileName()), new TreeMap<>(fingerprint.parts())),
                    plain);
        } catch (Exception e) {
            throw new ClusterFailure(
                    "Spark did not start with the master " + master + ": " + SparkEngine.firstLine(e), e);
        }
    }

    /** Spark itself would try a closed port for a whole minute, and then fail obscurely. */
    private static InetAddress probe(String master) {
        List<String> addresses = List.of(master.substring(STANDALONE.length()).split(",", -1));
        Exception last = null;
        for (String address : addresses) {
            int colon = address.lastIndexOf(':');
            try (Socket socket = new Socket()) {
                socket.connect(
                        new InetSocketAddress(
                                address.substring(0, colon), Integer.parseInt(address.substring(colon + 1))),
                        PROBE_MILLIS);
                return socket.getInetAddress();
            } catch (IOException | IllegalArgumentException e) {
                last = e;
            }
        }
        throw new ClusterFailure(
                "the Spark master " + master + " does not answer ("
                        + Objects.requireNonNull(last).getMessage() + "); check that it runs, and its host and port",
                last);
    }
}

package org.v2vfade.cli.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A Spark master and two workers, each a process of its own on the loopback address, started from Spark's jars. */
final class Standalone implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("v2vfade.root"));
    static final Path JARS = ROOT.resolve("integrations/spark/runtime/target/lib");

    final String master;
    final List<Process> workers = new ArrayList<>();
    private final List<Process> all = new ArrayList<>();
    private final Path home;

    Standalone(Path folder) throws Exception {
        home = Files.createDirectories(folder.resolve("spark-home"));
        Files.createSymbolicLink(home.resolve("jars"), JARS);
        Files.createFile(home.resolve("RELEASE"));
        int port = freePort();
        master = "spark://127.0.0.1:" + port;
        try {
            await(daemon("master", "master.Master", "--port", "" + port), "master", "elected leader");
            for (String name : List.of("worker-1", "worker-2")) {
                workers.add(daemon(
                        name,
                        "worker.Worker",
                        "--cores",
                        "1",
                        "--memory",
                        "1g",
                        "--work-dir",
                        home.resolve(name).toString(),
                        master));
            }
            await(workers.get(0), "worker-1", "Successfully registered");
            await(workers.get(1), "worker-2", "Successfully registered");
        } catch (Exception | AssertionError e) {
            close();
            throw e;
        }
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** Starts one of Spark's main classes, with its output in a log of the given name. */
    Process start(String name, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("java.home") + "/bin/java",
                "-XX:TieredStopAtLevel=1",
                "-Dspark.ui.enabled=false",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                JARS + "/*"));
        command.addAll(sparksModuleOptions());
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(home.resolve(name + ".log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        home.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "SPARK_LOCAL_DIRS",
                        home.resolve("local").toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        all.add(builder.start());
        return all.get(all.size() - 1);
    }

    private Process daemon(String name, String type, String... arguments) throws IOException {
        return start(
                name,
                Stream.concat(
                                Stream.of(
                                        "org.apache.spark.deploy." + type, "--host", "127.0.0.1", "--webui-port", "0"),
                                Stream.of(arguments))
                        .toList());
    }

    String log(String name) throws IOException {
        return Files.readString(home.resolve(name + ".log"), StandardCharsets.ISO_8859_1);
    }

    private void await(Process process, String name, String words) throws Exception {
        for (int tries = 0; !log(name).contains(words); tries++) {
            assertThat(process.isAlive() && tries < 1200).as(log(name)).isTrue();
            Thread.sleep(100);
        }
    }

    /** With its executors, as when a machine fails. */
    static void kill(Process process) {
        List<ProcessHandle> tree = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        tree.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    @Override
    public void close() {
        all.forEach(Standalone::kill);
    }

    /** Spark's jars are on no class path of this module. */
    private static List<String> sparksModuleOptions() throws IOException {
        try (java.nio.file.DirectoryStream<Path> jars = Files.newDirectoryStream(JARS, "spark-launcher*.jar");
                java.net.URLClassLoader loader = new java.net.URLClassLoader(
                        new java.net.URL[] {jars.iterator().next().toUri().toURL()})) {
            return List.of((String[]) loader.loadClass("org.apache.spark.launcher.JavaModuleOptions")
                    .getMethod("defaultModuleOptionArray")
                    .invoke(null));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}

package org.v2vfade.spark;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkFiles;
import org.v2vfade.sim.channel.ModelFailure;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.study.run.Bundle;
import org.v2vfade.study.run.ClusterFailure;
import org.v2vfade.study.run.Fingerprint;
import org.v2vfade.study.run.Progress;
import org.v2vfade.study.run.Unit;
import org.v2vfade.study.run.Worker;

/**
 * What an executor does with some units. Each executor reads the study once, from the bundle that Spark has brought.
 *
 * <p>Its answer is plain bytes, which every serializer can carry: Kryo cannot make a record, and may be set to refuse
 * classes that are not registered. They are a failure that trying again would not mend, or else each unit's outcome.
 */
record Task(String bundle, TreeMap<String, String> fingerprint)
        implements org.apache.spark.api.java.function.Function<byte[], byte[]> {
    private static final Map<String, Worker> WORKERS = new ConcurrentHashMap<>();
    private static final byte DONE = 0;
    private static final byte FAILED = 1;

    static byte[] question(List<Unit> units) {
        ByteBuffer pairs = ByteBuffer.allocate(2 * Integer.BYTES * units.size());
        units.forEach(unit -> pairs.putInt(unit.point()).putInt(unit.replication()));
        return pairs.array();
    }

    static List<byte[]> outcomes(byte[] answer) {
        if (answer[0] == FAILED) {
            throw new ClusterFailure(new String(answer, 1, answer.length - 1, StandardCharsets.UTF_8), null);
        }
        List<byte[]> outcomes = new ArrayList<>();
        for (ByteBuffer in = ByteBuffer.wrap(answer).position(1); in.hasRemaining(); ) {
            byte[] outcome = new byte[in.getInt()];
            in.get(outcome);
            outcomes.add(outcome);
        }
        return outcomes;
    }

    @Override
    public byte[] call(byte[] question) throws IOException {
        ByteArrayOutputStream answer = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(answer)) {
            Worker worker = WORKERS.computeIfAbsent(bundle, unused -> load());
            out.write(DONE);
            for (ByteBuffer pairs = ByteBuffer.wrap(question); pairs.hasRemaining(); ) {
                byte[] outcome = worker.run(new Unit(pairs.getInt(), pairs.getInt()), new Progress() {})
                        .outcome();
                out.writeInt(outcome.length);
                out.write(outcome);
            }
        } catch (ModelFailure | BadInputException e) {
            answer.reset();
            answer.write(FAILED);
            answer.write(String.valueOf(e.getMessage()).getBytes(StandardCharsets.UTF_8));
        }
        return answer.toByteArray();
    }

    private Worker load() {
        try {
            Path folder = Files.createTempDirectory(
                    Path.of(SparkFiles.getRootDirectory()).toAbsolutePath(), "study");
            return new Worker(
                    Bundle.unpackWithCode(Path.of(SparkFiles.get(bundle)), folder, new Fingerprint(fingerprint)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

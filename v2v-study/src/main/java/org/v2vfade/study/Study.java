package org.v2vfade.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.scenario.Assignment;
import org.v2vfade.scenario.ScenarioText;
import org.v2vfade.scenario.StudyInput;
import org.v2vfade.sim.input.Origin;
import org.v2vfade.study.run.Shard;

/**
 * A scenario with its overrides, and how to run it.
 *
 * <pre>{@code
 * StudyResult result = Study.load(Path.of("crossing.yaml")).with("channel.k", "5").run();
 * }</pre>
 *
 * <p>A study is immutable: each setting returns a new one, and any number may run at once. It prints nothing, and
 * writes no file unless it has a folder. Only {@link #check} and the runs look at the keys, so that all mistakes are
 * reported together.
 */
public final class Study {
    private static final int MAX_THREADS = 4096;

    private final StudyInput input;
    private final RunSettings settings;

    private Study(StudyInput input, RunSettings settings) {
        this.input = input;
        this.settings = settings;
    }

    /**
     * Reads a scenario file now. The paths in it are relative to it.
     *
     * @param file YAML or JSON
     * @return the study
     * @throws StudyException if the file cannot be read
     */
    public static Study load(Path file) {
        return of(StudyException.around(() -> ScenarioText.read(file)));
    }

    /**
     * Takes a scenario as text. The paths in it are relative to the working folder.
     *
     * @param text YAML or JSON
     * @return the study
     */
    public static Study parse(String text) {
        return of(ScenarioText.of(text));
    }

    private static Study of(ScenarioText text) {
        return new Study(new StudyInput(text, List.of(), List.of(), List.of()), new RunSettings());
    }

    /**
     * Overrides a key, as {@code --set} does.
     *
     * @param key dotted, such as {@code link.mean-snr} or {@code sweep.channel.k}
     * @param value as in a file, such as {@code 15 dB} or {@code [0, 3]}; empty to remove the key
     * @return a changed copy
     */
    public Study with(String key, String value) {
        return with(new Assignment(key + "=" + value, Origin.outsideFiles("with(" + key + ", " + value + ")")));
    }

    /**
     * Overrides a key with the argument of a {@code --set} option, which messages then name.
     *
     * @param assignment {@code KEY=VALUE}
     * @return a changed copy
     */
    public Study with(String assignment) {
        return with(Assignment.ofOption(assignment));
    }

    private Study with(Assignment assignment) {
        return new Study(
                new StudyInput(input.text(), plus(input.assignments(), assignment), input.plugins(), input.providers()),
                settings);
    }

    /**
     * Adds the channel models in a jar.
     *
     * @param jar or a folder of classes
     * @return a changed copy
     */
    public Study plugin(Path jar) {
        return new Study(
                new StudyInput(input.text(), input.assignments(), plus(input.plugins(), jar), input.providers()),
                settings);
    }

    /**
     * Adds a channel model, which {@code channel.model} can then name. Such a study cannot be resumed, sharded or run
     * on Spark.
     *
     * @param provider it needs no service file
     * @return a changed copy
     */
    public Study provider(ChannelProvider provider) {
        return new Study(
                new StudyInput(input.text(), input.assignments(), input.plugins(), plus(input.providers(), provider)),
                settings);
    }

    /**
     * Sets how many replications run at once, which changes no result. The default is one for each core.
     *
     * @param threads from 1 to 4096
     * @return a changed copy
     */
    public Study threads(int threads) {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new IllegalArgumentException("threads must be from 1 to " + MAX_THREADS + ", not " + threads);
        }
        return changed(copy -> copy.threads = threads);
    }

    /**
     * Adds a listener.
     *
     * @param listener of every run of the study
     * @return a changed copy
     */
    public Study listener(StudyListener listener) {
        return changed(copy -> copy.listeners = plus(copy.listeners, listener));
    }

    /**
     * Adds a listener for progress alone.
     *
     * @param share hears the share of the planned work that is done, from 0 to 1
     * @return a changed copy
     */
    public Study onProgress(DoubleConsumer share) {
        return listener(new StudyListener() {
            @Override
            public void progress(double done, long planned) {
                share.accept(done / planned);
            }
        });
    }

    /**
     * Lets a run be cancelled, as interrupting its thread does too. The run then throws a
     * {@link CancellationException}.
     *
     * @param cancelled asked whenever there is progress
     * @return a changed copy
     */
    public Study cancelWhen(BooleanSupplier cancelled) {
        return changed(copy -> copy.cancelled = cancelled);
    }

    /**
     * Makes a run save each replication as it ends, and then write its tables, with the report if {@code v2v-report} is
     * there. A run that would have to replace someone else's file is refused before any work.
     *
     * @param folder made if it is missing
     * @return a changed copy
     */
    public Study saveTo(Path folder) {
        return changed(copy -> copy.folder = folder);
    }

    /**
     * Sets whether a run goes on from the replications that a stopped one has saved in the folder.
     *
     * @param resume false by default
     * @return a changed copy
     */
    public Study resume(boolean resume) {
        return changed(copy -> copy.resume = resume);
    }

    /**
     * Sets whether a run also writes {@code packets.csv} into the folder.
     *
     * @param packets false by default
     * @return a changed copy
     */
    public Study packets(boolean packets) {
        return changed(copy -> copy.packets = packets);
    }

    /**
     * Runs on Apache Spark. That needs a folder, and {@code v2vfade-submit.jar} with Spark's jars.
     *
     * @param master such as {@code local[4]} or {@code spark://HOST:7077}
     * @return a changed copy
     */
    public Study spark(String master) {
        return changed(copy -> copy.spark = master);
    }

    /**
     * Reads the scenario and the files that it names, and runs nothing.
     *
     * @return what was understood, as a table for people
     * @throws StudyException with every mistake
     */
    public String check() {
        return StudyException.around(() -> new StudyRun(input, settings).overview());
    }

    /**
     * Runs every sweep point, and waits for the end.
     *
     * @return the result
     * @throws StudyException for bad input, or if a provider, a cluster or the disk fails
     * @throws CancellationException if the run is cancelled or the thread is interrupted
     */
    public StudyResult run() {
        return StudyException.around(() -> new StudyRun(input, settings).whole());
    }

    /**
     * Runs one of some equal shards of the study into its folder, for a {@link Merge}.
     *
     * @param index from 1
     * @param count of shards
     * @throws StudyException as {@link #run} does
     */
    public void runShare(int index, int count) {
        Shard shard = Shard.checked(new Shard(index, count), index + "/" + count);
        StudyException.around(() -> new StudyRun(input, settings).shard(shard));
    }

    private Study changed(Consumer<RunSettings> change) {
        RunSettings copy = settings.copy();
        change.accept(copy);
        return new Study(input, copy);
    }

    static <T> List<T> plus(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(Objects.requireNonNull(item)))
                .toList();
    }

    /**
     * Sets whether a run counts each sender at each receiver, for {@link PointResult#links} and {@code links.csv}. It
     * is short for the key {@code output.links}.
     *
     * @param links false by default
     * @return a changed copy
     */
    public Study links(boolean links) {
        return with("output.links", Boolean.toString(links));
    }

    /**
     * Sets whether each of the report's figures is also written as an SVG file with its table. It is short for the key
     * {@code output.figures}.
     *
     * @param figures false by default
     * @return a changed copy
     */
    public Study figures(boolean figures) {
        return with("output.figures", Boolean.toString(figures));
    }

    /**
     * Adds a listener for every attempt. Calls come from any thread, one at a time, and those of one replication in
     * their order. Such a study cannot be resumed or run on Spark.
     *
     * @param listener an exception from it ends the run
     * @return a changed copy
     */
    public Study onPacket(Consumer<Packet> listener) {
        return changed(copy -> copy.packetListeners = plus(copy.packetListeners, listener));
    }
}

package org.v2vfade.study;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to run a study. A {@link Study} changes only a fresh copy. */
final class RunSettings {
    int threads = Runtime.getRuntime().availableProcessors();

    @Nullable
    String spark;

    @Nullable
    Path folder;

    boolean resume;
    boolean packets;
    List<StudyListener> listeners = List.of();
    List<Consumer<Packet>> packetListeners = List.of();
    BooleanSupplier cancelled = () -> false;

    RunSettings copy() {
        RunSettings copy = new RunSettings();
        copy.threads = threads;
        copy.spark = spark;
        copy.folder = folder;
        copy.resume = resume;
        copy.packets = packets;
        copy.listeners = listeners;
        copy.packetListeners = packetListeners;
        copy.cancelled = cancelled;
        return copy;
    }
}

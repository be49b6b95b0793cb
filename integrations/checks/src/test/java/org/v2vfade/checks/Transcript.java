package org.v2vfade.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a host's player printed. A frame is heard, if at all, before the next one is sent. */
final class Transcript {
    /** One frame at one receiver. The ids are the host's. */
    static final class Frame {
        long nanos;
        long from;
        long to;
        double dbm;
        boolean heard;
    }

    final List<Frame> frames = new ArrayList<>();
    final List<Long> heapBytes = new ArrayList<>();
    final Map<Integer, Long> ids = new HashMap<>();
    final List<String> lines;
    long seed;

    Transcript(String output) {
        lines = output.lines().filter(line -> line.startsWith("@")).toList();
        for (String line : lines) {
            String[] words = line.split(" ");
            switch (words[0]) {
                case "@seed" -> seed = Long.parseLong(words[1]);
                case "@id" -> ids.put(Integer.valueOf(words[1]), Long.valueOf(words[2]));
                case "@memory" -> heapBytes.add(Long.valueOf(words[1]));
                case "@heard" ->
                    frames.subList(Math.max(0, frames.size() - 1), frames.size())
                            .forEach(last -> last.heard = true);
                case "@power" -> {
                    Frame frame = new Frame();
                    frame.nanos = Long.parseLong(words[1]);
                    frame.from = Long.parseLong(words[2]);
                    frame.to = Long.parseLong(words[3]);
                    frame.dbm = Double.parseDouble(words[4]);
                    frames.add(frame);
                }
                default -> {}
            }
        }
    }

    double errorRate() {
        return frames.stream().filter(frame -> !frame.heard).count() / (double) frames.size();
    }

    /** The number of runs of lost frames. */
    long bursts() {
        long bursts = 0;
        for (int i = 0; i < frames.size(); i++) {
            bursts += !frames.get(i).heard && (i == 0 || frames.get(i - 1).heard) ? 1 : 0;
        }
        return bursts;
    }

    double meanBurst() {
        return errorRate() * frames.size() / bursts();
    }
}

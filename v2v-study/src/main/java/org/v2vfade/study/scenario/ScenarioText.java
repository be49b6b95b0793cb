package org.v2vfade.study.scenario;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.InputFiles;
import org.v2vfade.sim.input.Origin;
import org.v2vfade.sim.input.TextReader;
import org.v2vfade.study.document.Yaml;

/**
 * A scenario's bytes, as they were when they were read.
 *
 * @param file what relative paths start from, and what gives the default name
 * @param onDisk false for a program's own text, which has no file
 */
public record ScenarioText(Path file, ByteBuffer content, boolean onDisk) {
    /** The widest encoding takes four bytes a character, so more than it reads is past the limit in any. */
    public static ScenarioText read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new ScenarioText(
                    file, ByteBuffer.wrap(in.readNBytes(4 * Yaml.MAX_BYTES + 8)).asReadOnlyBuffer(), true);
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    public static ScenarioText of(String text) {
        return new ScenarioText(
                Path.of("scenario"),
                ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8)).asReadOnlyBuffer(),
                false);
    }

    public byte[] bytes() {
        byte[] bytes = new byte[content.capacity()];
        content.get(0, bytes);
        return bytes;
    }

    /** A line, or the whole for 0. */
    public Origin origin(int line) {
        Origin place = line == 0 ? Origin.of(file) : Origin.of(file, line);
        return onDisk ? place : new Origin(place.text(), null, line);
    }

    /** A file's name without its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    String decode(Consumer<String> warn) {
        try (TextReader text = InputFiles.text(file, new ByteArrayInputStream(bytes()))) {
            StringBuilder all = new StringBuilder();
            char[] chunk = new char[1 << 16];
            for (int count = 0; count >= 0; count = text.read(chunk)) {
                // JSON may be one long line.
                text.allowMore();
                if (all.append(chunk, 0, count).length() > Yaml.MAX_BYTES) {
                    throw new BadInputException(
                            origin(0), "larger than the limit of " + (Yaml.MAX_BYTES >> 20) + " MB for a scenario");
                }
            }
            text.warning().ifPresent(warn);
            return all.toString();
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }
}

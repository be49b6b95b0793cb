package org.v2vfade.scenario;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.IOUtils;
import org.v2vfade.scenario.document.Yaml;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Origin;
import org.v2vfade.traces.text.TextFiles;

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

    /** Text that is pasted from a web page may be indented with no-break spaces. */
    String decode() {
        try (Reader text = TextFiles.open(file, new ByteArrayInputStream(bytes()))) {
            char[] all = new char[(int) Math.min(Yaml.MAX_BYTES, 300L * content.capacity()) + 1];
            int length = IOUtils.read(text, all);
            if (length == all.length) {
                throw new BadInputException(
                        origin(0), "larger than the limit of " + (Yaml.MAX_BYTES >> 20) + " MB for a scenario");
            }
            return new String(all, 0, length).replaceAll("[\u00a0\u202f\ufeff\u001a]", " ");
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }
}

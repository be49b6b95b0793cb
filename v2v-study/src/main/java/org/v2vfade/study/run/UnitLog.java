package org.v2vfade.study.run;

import com.carrotsearch.hppc.LongLongHashMap;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UTFDataFormatException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.input.BadInputException;

/**
 * An append-only file of finished units. Each record has a checksum, so one that a kill or a full disk has cut short is
 * dropped when the file is next opened. Thread-safe.
 *
 * <pre>
 * file:   "v2vfade units", format, fingerprint, CRC-32 of the fingerprint (from format 4 on), records
 * record: length of the outcome, point, replication, length of its packets' part, outcome, CRC-32 of all these
 * </pre>
 */
public final class UnitLog implements UnitStore, Closeable {
    static final int FORMAT = 5;

    private static final String MAGIC = "v2vfade units";
    private static final int HEAD_BYTES = 3 * Integer.BYTES + Long.BYTES;

    /** A unit's result, and the length of the part of packets.csv that goes with it. */
    @SuppressWarnings("ArrayRecordComponent") // Entries are never compared or changed.
    public record Entry(Unit unit, byte[] outcome, long packetBytes) {}

    private record Header(int format, Fingerprint fingerprint) {}

    private final RandomAccessFile file;
    private final Header header;
    private final LongLongHashMap offsets = new LongLongHashMap();
    private long end;

    /** Opens a file that {@link #create} has made. */
    public UnitLog(Path path, boolean writable) throws IOException {
        file = new RandomAccessFile(path.toFile(), writable ? "rw" : "r");
        try {
            header = header(path);
            end = file.getFilePointer();
            for (Entry entry = read(end); entry != null; entry = read(end)) {
                offsets.put(key(entry.unit()), end);
                end = file.getFilePointer();
            }
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /** Whether a file starts as a log does. */
    public static boolean isOne(Path path) {
        try (DataInputStream in = new DataInputStream(Files.newInputStream(path))) {
            return in.readUTF().equals(MAGIC);
        } catch (IOException e) {
            return false;
        }
    }

    /** Makes an empty log, whole or not at all. */
    static void create(Path path, Fingerprint fingerprint) throws IOException {
        Path unfinished = Path.of(path + ".new");
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(unfinished)))) {
            out.writeUTF(MAGIC);
            out.writeInt(FORMAT);
            out.writeInt(fingerprint.parts().size());
            for (Map.Entry<String, String> part : fingerprint.parts().entrySet()) {
                out.writeUTF(part.getKey());
                out.writeUTF(part.getValue());
            }
            out.writeInt(checksum(fingerprint.parts()));
        }
        Files.move(unfinished, path, StandardCopyOption.ATOMIC_MOVE);
    }

    private Header header(Path path) throws IOException {
        try {
            if (!file.readUTF().equals(MAGIC)) {
                throw new EOFException();
            }
            int format = file.readInt();
            if (format < 1) {
                throw new EOFException();
            }
            if (format > FORMAT) {
                throw new BadInputException(
                        path,
                        "damaged, or saved in format " + format + " by a later v2vfade; this one reads formats 1 to "
                                + FORMAT);
            }
            SortedMap<String, String> parts = new TreeMap<>();
            for (int left = file.readInt(); left > 0; left--) {
                parts.put(file.readUTF(), file.readUTF());
            }
            if (format >= 4 && file.readInt() != checksum(parts)) {
                throw new EOFException();
            }
            return new Header(format, new Fingerprint(parts));
        } catch (EOFException | UTFDataFormatException e) {
            throw new BadInputException(path, "damaged, or not a file of saved replications; delete it to start again");
        }
    }

    public Fingerprint fingerprint() {
        return header.fingerprint();
    }

    /** The format that the file was made in. */
    int format() {
        return header.format();
    }

    public synchronized int size() {
        return offsets.size();
    }

    @Override
    public synchronized boolean has(Unit unit) {
        return offsets.containsKey(key(unit));
    }

    /** Makes this object forget what it holds. The file keeps it, for a later one to read. */
    synchronized void forget() {
        offsets.clear();
    }

    @Override
    public synchronized Entry get(Unit unit) {
        Entry entry = has(unit) ? Uncheck.get(() -> read(offsets.get(key(unit)))) : null;
        if (entry == null) {
            throw new UncheckedIOException(new IOException("the saved result of " + unit + " is missing"));
        }
        return entry;
    }

    /** A unit that is added again replaces itself, so nothing can count twice. */
    @Override
    public synchronized void add(Entry entry) {
        ByteBuffer record = ByteBuffer.allocate(HEAD_BYTES + entry.outcome().length + Integer.BYTES)
                .putInt(entry.outcome().length)
                .putInt(entry.unit().point())
                .putInt(entry.unit().replication())
                .putLong(entry.packetBytes())
                .put(entry.outcome());
        Uncheck.run(() -> file.seek(end));
        Uncheck.run(() -> file.write(record.putInt(checksum(record.array())).array()));
        offsets.put(key(entry.unit()), end);
        end += record.capacity();
    }

    /** Null at the end of the file, or of its sound part. */
    private @Nullable Entry read(long offset) throws IOException {
        try {
            byte[] head = new byte[HEAD_BYTES];
            file.seek(offset);
            file.readFully(head);
            int length = ByteBuffer.wrap(head).getInt();
            if (length < 0 || length > file.length() - offset) {
                return null;
            }
            byte[] bytes = Arrays.copyOf(head, HEAD_BYTES + length + Integer.BYTES);
            file.readFully(bytes, HEAD_BYTES, bytes.length - HEAD_BYTES);
            ByteBuffer record = ByteBuffer.wrap(bytes).position(Integer.BYTES);
            Unit unit = new Unit(record.getInt(), record.getInt());
            boolean sound = record.getInt(HEAD_BYTES + length) == checksum(bytes);
            return sound
                    ? new Entry(unit, Arrays.copyOfRange(bytes, HEAD_BYTES, HEAD_BYTES + length), record.getLong())
                    : null;
        } catch (EOFException e) {
            return null;
        }
    }

    /** Of all but the last four bytes. */
    private static int checksum(byte[] record) {
        CRC32 crc = new CRC32();
        crc.update(record, 0, record.length - Integer.BYTES);
        return (int) crc.getValue();
    }

    private static int checksum(SortedMap<String, String> parts) {
        CRC32 crc = new CRC32();
        crc.update(parts.toString().getBytes(StandardCharsets.UTF_8));
        return (int) crc.getValue();
    }

    private static long key(Unit unit) {
        return (long) unit.point() << 32 | unit.replication();
    }

    @Override
    public synchronized void close() throws IOException {
        file.close();
    }
}

package org.timbercheck.standards.shelf;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.timbercheck.source.Packer;
import org.timbercheck.source.Unpacker;

/**
 * What the build made of the built-in files, so that a start need not parse them again. An entry serves only while its
 * file is the same, byte for byte, so an edit still takes effect without a build.
 */
public final class Preread {
    /** On the class path, and so never older than the code that made it. */
    public static final String RESOURCE = "org/timbercheck/standards/shelf/preread.bin";

    /** Apart, so that the build can remove the old resource before anything reads it. */
    private static final class Shipped {
        static final Preread ENTRIES = load();
    }

    private final byte[] bytes;
    private final Map<String, Integer> starts = new HashMap<>();

    private Preread(byte[] bytes) {
        this.bytes = bytes;
        Unpacker index = new Unpacker(bytes, 0);
        for (int left = index.whole(); left > 0; left--) {
            starts.put(index.text(), index.skipBytes());
        }
    }

    /** What was made of a built-in file, unless it has changed since. A pack's files are always read. */
    public static Optional<Unpacker> of(PackFile file) {
        Integer start = Shipped.ENTRIES.starts.get(file.name());
        if (start == null) {
            return Optional.empty();
        }
        Unpacker entry = new Unpacker(Shipped.ENTRIES.bytes, start);
        return entry.bytesAre(file.bytes()) ? Optional.of(entry) : Optional.empty();
    }

    /** The start of a file's entry, to which the build adds what it made of the file. */
    public static Packer entryFor(PackFile file) {
        return new Packer().bytes(file.bytes());
    }

    /** The resource, from the entries by their files' names. */
    public static byte[] pack(Map<String, Packer> entries) {
        Packer all = new Packer();
        return all.each(
                        entries.entrySet(),
                        entry -> all.text(entry.getKey()).bytes(entry.getValue().packed()))
                .packed();
    }

    private static Preread load() {
        try (InputStream in = Preread.class.getResourceAsStream("/" + RESOURCE)) {
            return new Preread(in == null ? pack(Map.of()) : in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package org.timbercheck.source;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Reads what a {@link Packer} wrote, in the same order. */
public final class Unpacker {
    private final byte[] bytes;
    private int at;

    public Unpacker(byte[] bytes, int start) {
        this.bytes = bytes;
        at = start;
    }

    public int whole() {
        at += Integer.BYTES;
        return bytes[at - 4] << 24 | (bytes[at - 3] & 0xFF) << 16 | (bytes[at - 2] & 0xFF) << 8 | bytes[at - 1] & 0xFF;
    }

    public boolean flag() {
        return whole() != 0;
    }

    /** Passes over some bytes, and returns where they start. */
    public int skipBytes() {
        int length = whole();
        at += length;
        return at - length;
    }

    /** Whether the next bytes are these. */
    public boolean bytesAre(byte[] expected) {
        int start = skipBytes();
        return Arrays.equals(bytes, start, at, expected, 0, expected.length);
    }

    public String text() {
        int start = skipBytes();
        return new String(bytes, start, at - start, StandardCharsets.UTF_8);
    }

    public <T> List<T> each(Supplier<T> unpack) {
        int count = whole();
        List<T> items = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            items.add(unpack.get());
        }
        return items;
    }

    public Node tree(Place file) {
        Place place = file.at(whole());
        return switch (whole()) {
            case Packer.SCALAR -> new Node.Scalar(text(), place);
            case Packer.SEQUENCE -> new Node.Sequence(List.copyOf(each(() -> tree(file))), place);
            default ->
                new Node.Mapping(List.copyOf(each(() -> new Node.Field(text(), tree(file), file.at(whole())))), place);
        };
    }
}

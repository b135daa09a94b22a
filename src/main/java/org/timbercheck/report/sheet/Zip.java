package org.timbercheck.report.sheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * A zip archive of parts that were compressed as they were written. Several sheets are filled at once, and the JDK's
 * {@code ZipOutputStream} takes only one at a time, uncompressed.
 */
final class Zip {
    private static final int FILE_HEADER = 0x04034b50;
    private static final int DIRECTORY_ENTRY = 0x02014b50;
    private static final int DIRECTORY_END = 0x06054b50;
    private static final short VERSION = 20;

    /** Midnight on 1980-01-01, as Excel dates its own parts. */
    private static final int NO_DATE = 0x00210000;

    /** One file of the archive, held compressed in memory. */
    static final class Part {
        private final Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        private final CRC32 checksum = new CRC32();
        private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
        private final byte[] buffer = new byte[1 << 14];

        Part add(String text) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            checksum.update(bytes);
            deflater.setInput(bytes);
            while (!deflater.needsInput()) {
                deflate();
            }
            return this;
        }

        /** Returns the fields that the file's header and its entry in the directory share. */
        private byte[] finish(int nameLength) {
            deflater.finish();
            while (!deflater.finished()) {
                deflate();
            }
            int size = Math.toIntExact(deflater.getBytesRead());
            deflater.end();
            return fields(26)
                    .putShort(VERSION)
                    .putShort((short) 0)
                    .putShort((short) Deflater.DEFLATED)
                    .putInt(NO_DATE)
                    .putInt((int) checksum.getValue())
                    .putInt(packed.size())
                    .putInt(size)
                    .putShort((short) nameLength)
                    .array();
        }

        private void deflate() {
            packed.write(buffer, 0, deflater.deflate(buffer));
        }
    }

    private final OutputStream out;
    private final ByteArrayOutputStream directory = new ByteArrayOutputStream();
    private int offset;
    private short parts;

    Zip(OutputStream out) {
        this.out = out;
    }

    /** Nothing can be added to the part afterwards. */
    void add(String path, Part part) throws IOException {
        byte[] name = path.getBytes(StandardCharsets.US_ASCII);
        byte[] shared = part.finish(name.length);
        byte[] header = fields(30 + name.length)
                .putInt(FILE_HEADER)
                .put(shared)
                .put(name)
                .array();
        out.write(header);
        part.packed.writeTo(out);
        // The ten bytes of zeros say that it has no comment and no attributes.
        directory.write(fields(46 + name.length)
                .putInt(DIRECTORY_ENTRY)
                .putShort(VERSION)
                .put(shared)
                .put(new byte[10])
                .putInt(offset)
                .put(name)
                .array());
        offset = Math.addExact(offset, header.length + part.packed.size());
        parts++;
    }

    void finish() throws IOException {
        directory.writeTo(out);
        out.write(fields(22)
                .putInt(DIRECTORY_END)
                .putInt(0)
                .putShort(parts)
                .putShort(parts)
                .putInt(directory.size())
                .putInt(offset)
                .array());
    }

    /** What is not put stays zero. */
    private static ByteBuffer fields(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}

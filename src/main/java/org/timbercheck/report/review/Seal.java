package org.timbercheck.report.review;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import org.timbercheck.source.SafeFiles;

/**
 * Tells a workbook that is still as we wrote it from one that somebody has saved since. A workbook is a zip archive,
 * and the archive's comment holds a checksum of all before it. Spreadsheet programs ignore the comment and drop it.
 */
public enum Seal {
    /** Untouched, and without remarks: nothing is lost by replacing it. */
    BLANK,
    /** Untouched, with remarks that were carried into it. */
    CARRYING,
    /** Saved by another program, so that anything may have been typed anywhere. */
    BROKEN;

    /** An archive without a comment ends in the comment's length: two zero bytes. */
    private static final int LENGTH_BYTES = 2;

    public static Seal of(Path workbook) throws IOException {
        byte[] bytes = Files.readAllBytes(workbook);
        for (Seal seal : List.of(BLANK, CARRYING)) {
            int start = bytes.length - seal.ending(new CRC32()).length;
            if (start > 0) {
                CRC32 sum = new CRC32();
                sum.update(bytes, 0, start);
                if (Arrays.equals(seal.ending(sum), Arrays.copyOfRange(bytes, start, bytes.length))) {
                    return seal;
                }
            }
        }
        return BROKEN;
    }

    /** Writes an archive that has no comment, with this seal as its comment. */
    public void write(SafeFiles.Content archive, OutputStream out) throws IOException {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        archive.writeTo(whole);
        byte[] bytes = whole.toByteArray();
        CRC32 sum = new CRC32();
        sum.update(bytes, 0, bytes.length - LENGTH_BYTES);
        out.write(bytes, 0, bytes.length - LENGTH_BYTES);
        out.write(ending(sum));
    }

    private byte[] ending(CRC32 sum) {
        String comment = "timbercheck " + name() + " " + HexFormat.of().toHexDigits((int) sum.getValue());
        return ((char) comment.length() + "\0" + comment).getBytes(StandardCharsets.US_ASCII);
    }
}

package org.timbercheck.source.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Limits;
import org.timbercheck.source.Place;

/** Looks at the directory of a zip file before anything in it is unpacked. */
final class Archives {
    /** Sheets are streamed. These parts are held in memory, the texts as they are and the others as a tree. */
    private static final long TEXTS_BYTES = 50 * Limits.MEGABYTE;

    private static final long TREE_BYTES = 20 * Limits.MEGABYTE;
    private static final String MEND = "No real workbook does. Ask for the file again, or save its tables as CSV.";

    private Archives() {}

    /** Returns the unpacked size. POI catches a directory that understates it, by the ratio as it unpacks. */
    static long check(Path file) {
        Place place = Place.of(file);
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.size() > Limits.WORKBOOK_PARTS) {
                throw Limits.passed(place, Limits.WORKBOOK_PARTS, "parts", MEND);
            }
            long total = 0;
            for (ZipEntry part : Collections.list(zip.entries())) {
                long size = part.getSize();
                if (size > limit(part.getName()) || (total += size) > Limits.UNPACKED_BYTES) {
                    throw Limits.passed(place, limit(part.getName()) / Limits.MEGABYTE, "MB when unpacked", MEND);
                }
                if (size > Limits.MEGABYTE && size / Limits.PACKING_RATIO > part.getCompressedSize()) {
                    throw new BadInput(
                            place,
                            "This file unpacks to more than " + Limits.PACKING_RATIO
                                    + " times its size, which is the limit. " + MEND);
                }
            }
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw new BadInput(
                        place, "This is a zip archive, but not an Excel workbook. Unpack it, or save it as xlsx.");
            }
            return total;
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(place);
        }
    }

    static BadInput damaged(Place place) {
        return new BadInput(
                place,
                "The workbook is damaged or cut short, or is not an ordinary xlsx file. Ask for it again, or open it in Excel and save it as xlsx.");
    }

    private static long limit(String part) {
        if (part.endsWith("sharedStrings.xml")) {
            return TEXTS_BYTES;
        }
        return part.matches(".*(\\.rels|Types]\\.xml|workbook\\.xml|styles\\.xml)")
                ? TREE_BYTES
                : Limits.UNPACKED_BYTES;
    }
}

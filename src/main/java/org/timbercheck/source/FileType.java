package org.timbercheck.source;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** What a file is, told by its first bytes and never by its name. */
public enum FileType {
    TEXT,
    XLSX,
    /** The old Excel format, which is also the wrapping of a password-protected workbook. */
    XLS;

    /** Refuses what is none of these, in words that say what it is. */
    public static FileType of(Path file) {
        Limits.checkSize(file, Limits.FILE_BYTES);
        byte[] start = TextFiles.start(file);
        String letters = new String(start, StandardCharsets.ISO_8859_1);
        if (letters.startsWith("PK\3\4") || letters.startsWith("PK\5\6")) {
            return XLSX;
        }
        if (letters.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            return XLS;
        }
        Place place = Place.of(file);
        if (letters.startsWith("%PDF")) {
            throw new BadInput(
                    place,
                    "This is a PDF, from which numbers cannot be read safely. Ask for the tables as xlsx or CSV, or for a SAF export.");
        }
        if (letters.startsWith("ISO-10303-21")) {
            throw new BadInput(
                    place,
                    "This is an IFC or STEP file, which is not read. Ask for a SAF export and the member forces.");
        }
        if (letters.replaceAll("[\\s\\x00\u00EF\u00BB\u00BF\u00FE\u00FF]", "").isEmpty() && start.length < 1024) {
            throw new BadInput(place, "The file is empty. Save or export it again.");
        }
        if (TextFiles.unicode(start).isEmpty()
                && letters.chars().filter(letter -> letter < '\t').count() > 2) {
            throw new BadInput(
                    place,
                    "This is neither text nor an Excel workbook. Give a project file, or tables exported as xlsx or CSV.");
        }
        return TEXT;
    }
}

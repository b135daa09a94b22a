package org.timbercheck.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.timbercheck.findings.Result;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Place;
import org.timbercheck.source.SafeFiles;

/** The files that a check can write. */
public enum Format {
    JSON;

    public static final List<Format> USUAL = List.of(JSON);

    /** Writes {@code findings.<format>} for each format into the folder, and returns the files. */
    public static List<Path> writeAll(Result result, Collection<Format> formats, Path folder) {
        List<Path> files = new ArrayList<>();
        for (Format format : formats) {
            Path file = folder.resolve("findings." + format.name().toLowerCase(Locale.ROOT));
            try {
                SafeFiles.write(file, out -> FindingsJson.write(result, out));
            } catch (IOException e) {
                throw new BadInput(
                        Place.of(file),
                        "The report cannot be written (" + e.getMessage()
                                + "). Close it if it is open, or choose another --out.");
            }
            files.add(file);
        }
        return files;
    }
}

package org.timbercheck.source;

import java.nio.file.Path;
import java.util.Locale;

/** How much input is read. Each limit is far above real use, and is there so that a wrong file fails quickly. */
public final class Limits {
    public static final long MEGABYTE = 1 << 20;
    public static final long FILE_BYTES = 500 * MEGABYTE;

    /** For files that are held in memory whole: YAML, JSON and the old Excel format. */
    public static final long WHOLE_FILE_BYTES = 50 * MEGABYTE;

    public static final long UNPACKED_BYTES = 1000 * MEGABYTE;
    public static final int PACKING_RATIO = 100;
    public static final int WORKBOOK_PARTS = 20_000;
    public static final int ROWS = 5_000_000;
    public static final int COLUMNS = 16_384;
    public static final int CELL_LETTERS = 32_767;
    public static final int NESTING = 50;
    public static final int ALIASES = 100_000;

    /** Values in one YAML or JSON file, with every alias written out. */
    public static final int VALUES = 5_000_000;

    /** Load cases and combinations in a designer's exports. */
    public static final int CASES = 100_000;

    private Limits() {}

    /** @param what such as "rows" */
    public static BadInput passed(Place place, long limit, String what, String mend) {
        return new BadInput(
                place,
                String.format(Locale.ROOT, "This has more than %,d %s, which is the limit. %s", limit, what, mend));
    }

    public static void checkSize(Path file, long limit) {
        if (TextFiles.size(file) > limit) {
            throw passed(
                    Place.of(file), limit / MEGABYTE, "MB", "Split the project, or keep its long lists in CSV tables.");
        }
    }
}

package org.timbercheck.describe;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Tables in the generated pages. */
public final class Markdown {
    private Markdown() {}

    public static String row(String... cells) {
        return Arrays.stream(cells)
                .map(cell -> cell.replace("|", "\\|").replaceAll("\\s+", " "))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    public static String header(String... titles) {
        return row(titles) + "|---".repeat(titles.length) + "|\n";
    }
}

package org.timbercheck.report;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.timbercheck.findings.Status;
import org.timbercheck.findings.Verdict;

/** Lines for a terminal. Whatever a project names, it cannot move the cursor or forge a line. */
public record Screen(PrintWriter out, boolean colour) {
    /** Control characters, line separators, and the marks that reorder text. */
    private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\u2028-\\u202E\\u2066-\\u2069]");

    public static String harmless(String text) {
        return UNSAFE.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(String.format(
                        Locale.ROOT, "\\u%04x", (int) found.group().charAt(0))));
    }

    public void line(String text) {
        out.println(harmless(text).stripTrailing());
    }

    public void heading(String text) {
        out.println();
        out.println(painted("1", text));
    }

    /** A line whose middle part has the verdict's colour. */
    public void line(String before, Verdict verdict, String marked, String after) {
        String code = switch (verdict) {
            case PASS -> "32";
            case FAIL -> "1;31";
            case NOT_CHECKED -> "33";
            case WARNING -> "36";
        };
        out.println(harmless(before) + painted(code, marked) + harmless(after).stripTrailing());
    }

    public void line(String before, Status status, String after) {
        Verdict alike =
                status == Status.FAIL ? Verdict.FAIL : status == Status.PASS ? Verdict.PASS : Verdict.NOT_CHECKED;
        line(before, alike, status.name(), after);
    }

    private String painted(String code, String text) {
        return colour ? "\033[" + code + "m" + harmless(text) + "\033[0m" : harmless(text);
    }
}

package org.timbercheck.report.sheet;

import java.util.Locale;
import java.util.regex.Pattern;

/** Text as a workbook's XML holds it. */
final class Xml {
    static final String PROLOG = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    static final String RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    static final String NAMESPACE = " xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";

    /** Excel reads _x0041_ as the letter A, so the underscore of such a text needs an escape itself. */
    private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_x\\p{XDigit}{4}_");

    private Xml() {}

    /** Fit for an element or an attribute. A character that XML cannot hold gets Excel's escape. */
    static String escaped(String text) {
        StringBuilder xml = null;
        int plainFrom = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            boolean markup = letter == '<' || letter == '>' || letter == '&' || letter == '"';
            boolean unwritable = letter < ' ' && letter != '\n' && letter != '\t' || letter >= 0xFFFE;
            if (markup || unwritable || letter == '_' && looksEscaped(text, i)) {
                xml = xml == null ? new StringBuilder() : xml;
                xml.append(text, plainFrom, i);
                xml.append(markup ? "&#" + (int) letter + ";" : String.format(Locale.ROOT, "_x%04X_", (int) letter));
                plainFrom = i + 1;
            }
        }
        return xml == null ? text : xml.append(text.substring(plainFrom)).toString();
    }

    /** A, B, ... AA, for a column counted from 0. */
    static String letters(int column) {
        int alphabet = 'Z' - 'A' + 1;
        return (column < alphabet ? "" : letters(column / alphabet - 1)) + (char) ('A' + column % alphabet);
    }

    private static boolean looksEscaped(String text, int at) {
        return text.startsWith("_x", at)
                && LIKE_AN_ESCAPE.matcher(text).region(at, text.length()).lookingAt();
    }
}

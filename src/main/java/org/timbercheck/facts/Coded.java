package org.timbercheck.facts;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Formulas and messages as they stand in compiled rules: as hexadecimal digits. Drools passes a rule through several
 * parsers, and this way none of them can take a pack's text for code.
 */
public final class Coded {
    private static final Map<String, String> DECODED = new ConcurrentHashMap<>();

    private Coded() {}

    public static String encode(String text) {
        return HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8));
    }

    public static String decode(String coded) {
        String text = DECODED.get(coded);
        return text != null
                ? text
                : DECODED.computeIfAbsent(
                        coded, digits -> new String(HexFormat.of().parseHex(digits), StandardCharsets.UTF_8));
    }
}

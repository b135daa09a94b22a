package org.timbercheck.findings;

import java.util.List;

/** The sentence that ends the message of a finding that rests on unconfirmed values, for its writer and its readers. */
public final class UnconfirmedNote {
    private static final String START = "Rests on unconfirmed values: ";
    private static final String BETWEEN = "; ";

    private UnconfirmedNote() {}

    public static String naming(List<String> values) {
        return START + String.join(BETWEEN, values) + ".";
    }

    public static String strippedFrom(String message) {
        int note = message.indexOf(START);
        return note < 0 ? message : message.substring(0, note).strip();
    }

    /** How many values the message names; 0 without the note. */
    public static int valuesIn(String message) {
        int note = message.indexOf(START);
        return note < 0 ? 0 : message.substring(note).split(BETWEEN, -1).length;
    }
}

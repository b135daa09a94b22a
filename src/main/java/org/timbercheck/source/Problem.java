package org.timbercheck.source;

/** Something wrong with the input. The message says what, and how to mend it. */
public record Problem(Place place, String message) {
    @Override
    public String toString() {
        return place + ": " + message;
    }
}

package org.timbercheck.standards;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Place;

/** A jurisdiction and a date, {@code FI@2018-04-01}. Without a date, today. */
public record Basis(String jurisdiction, Optional<LocalDate> givenDate, Place place) {
    public static Basis parse(String text, Place place) {
        int at = text.indexOf('@');
        String jurisdiction = (at < 0 ? text : text.substring(0, at)).strip().toUpperCase(Locale.ROOT);
        return new Basis(
                jurisdiction,
                at < 0
                        ? Optional.empty()
                        : Optional.of(date(text.substring(at + 1).strip(), place)),
                place);
    }

    /** A day, or a year, which stands for its first day. */
    public static LocalDate date(String text, Place place) {
        try {
            return LocalDate.parse(text.length() == 4 ? text + "-01-01" : text);
        } catch (DateTimeException e) {
            throw new BadInput(place, "'" + text + "' is not a date. Write year-month-day, as in 2018-04-01.");
        }
    }

    public LocalDate date() {
        return givenDate.orElseGet(LocalDate::now);
    }

    @Override
    public String toString() {
        return jurisdiction + givenDate.map(date -> "@" + date).orElse("");
    }
}

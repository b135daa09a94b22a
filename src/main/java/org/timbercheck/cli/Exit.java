package org.timbercheck.cli;

import java.util.List;
import java.util.stream.Stream;
import org.timbercheck.findings.Status;

/** The exit statuses. Scripts rely on them. */
final class Exit {
    static final int PASS = 0;
    static final int FAIL = 1;
    static final int BAD_INPUT = 2;
    static final int INCOMPLETE = 3;
    static final int OUR_FAULT = 4;

    private Exit() {}

    /** For several projects: a fault or bad input, since then a verdict is lacking; then a failure; then a gap. */
    static int worst(List<Integer> statuses) {
        return Stream.of(OUR_FAULT, BAD_INPUT, FAIL, INCOMPLETE)
                .filter(statuses::contains)
                .findFirst()
                .orElse(PASS);
    }

    static int of(Status status) {
        return switch (status) {
            case PASS -> PASS;
            case FAIL -> FAIL;
            case INCOMPLETE -> INCOMPLETE;
        };
    }
}

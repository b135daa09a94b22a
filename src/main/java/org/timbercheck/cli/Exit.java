package org.timbercheck.cli;

import org.timbercheck.findings.Status;

/** The exit statuses. Scripts rely on them. */
final class Exit {
    static final int PASS = 0;
    static final int FAIL = 1;
    static final int BAD_INPUT = 2;
    static final int INCOMPLETE = 3;
    static final int OUR_FAULT = 4;

    private Exit() {}

    static int of(Status status) {
        return switch (status) {
            case PASS -> PASS;
            case FAIL -> FAIL;
            case INCOMPLETE -> INCOMPLETE;
        };
    }
}

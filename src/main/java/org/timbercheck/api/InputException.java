package org.timbercheck.api;

import java.util.List;
import java.util.function.Supplier;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Problem;

/** A project or a pack cannot be checked as it stands, or a report cannot be written. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String[] problems;

    private InputException(BadInput cause) {
        super(cause.getMessage());
        problems = cause.problems().stream().map(Problem::toString).toArray(String[]::new);
    }

    /** Each names its file and line, and says how to mend it. */
    public List<String> problems() {
        return List.of(problems);
    }

    static <T> T guarding(Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInput bad) {
            throw new InputException(bad);
        }
    }
}

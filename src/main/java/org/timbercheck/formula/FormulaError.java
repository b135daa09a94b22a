package org.timbercheck.formula;

/** A formula cannot be read, or its units do not agree. Whoever knows the file and line adds them. */
public final class FormulaError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public FormulaError(String message) {
        super(message);
    }
}

package org.timbercheck.formula;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The branch that an {@code if} took: where the whole call stands in its formula, and where that branch does. */
public record Branch(int callStart, int callEnd, int start, int end) {
    /** A formula with each {@code if} cut down to the branch that it took, which is all that a reader needs of it. */
    static String only(List<Branch> taken, String formula) {
        return only(taken, formula, 0, formula.length());
    }

    private static String only(List<Branch> taken, String formula, int from, int to) {
        Optional<Branch> first = taken.stream()
                .filter(branch -> branch.callStart >= from && branch.callEnd <= to)
                .min(Comparator.comparingInt(Branch::callStart));
        if (first.isEmpty()) {
            return formula.substring(from, to);
        }
        Branch branch = first.get();
        String before = formula.substring(from, branch.callStart);
        String inner = only(taken, formula, branch.start, branch.end).strip();
        String after = only(taken, formula, branch.callEnd, to);
        boolean bare = before.isBlank() && after.isBlank() || inner.matches("[\\w.]+");
        return before + (bare ? inner : "(" + inner + ")") + after;
    }
}

package org.timbercheck.formula;

import org.jspecify.annotations.Nullable;
import org.timbercheck.units.Dimension;

/** What is known of a formula before it runs. */
public record Type(Sort sort, Dimension dimension) {
    public static final Type NUMBER = of(Dimension.NONE);
    public static final Type TEXT = new Type(Sort.TEXT, Dimension.NONE);
    public static final Type FLAG = new Type(Sort.FLAG, Dimension.NONE);

    /** Of the literal 0, which needs no unit, and of a value that is declared missing. */
    public static final Type ANY = new Type(Sort.ANY, Dimension.NONE);

    /** The sorts of value. */
    public enum Sort {
        NUMBER,
        TEXT,
        FLAG,
        ANY
    }

    public static Type of(Dimension dimension) {
        return new Type(Sort.NUMBER, dimension);
    }

    /** The type that two things share, where they must be alike. */
    public Type and(Type other, String doing) {
        if (sort == Sort.ANY || other.sort == Sort.ANY || equals(other)) {
            return sort == Sort.ANY ? other : this;
        }
        throw new FormulaError("The units do not agree: " + doing + " has " + describe() + " where " + other.describe()
                + " is needed");
    }

    Type numeric(String doing) {
        if (sort == Sort.TEXT || sort == Sort.FLAG) {
            throw new FormulaError(doing + " needs a number, but has " + describe());
        }
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Type that && sort == that.sort && dimension.equals(that.dimension);
    }

    @Override
    public int hashCode() {
        return dimension.hashCode();
    }

    public String describe() {
        return sort == Sort.TEXT ? "a text" : sort == Sort.FLAG ? "a yes or no" : dimension.describe();
    }
}

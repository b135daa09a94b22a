package org.timbercheck.calc;

/** The jobs by which calculators call on standards, so that they need not know which standard does the job. */
public final class Roles {
    public static final String COMBINATIONS = "combinations";
    public static final String TIMBER = "timber design";
    public static final String IMPOSED = "imposed loads";
    public static final String SNOW = "snow";
    public static final String WIND = "wind";

    private Roles() {}
}

package org.timbercheck.findings;

/** A combination as the reports list it. */
public record CombinationRow(String situation, String expression, String clause, String label, String duration) {}

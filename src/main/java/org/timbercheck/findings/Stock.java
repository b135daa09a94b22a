package org.timbercheck.findings;

/** One line of the inventory, in SI units. A mass that is not known is NaN. */
public record Stock(String element, String material, double volume, double mass) {}

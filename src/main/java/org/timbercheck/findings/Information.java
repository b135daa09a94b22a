package org.timbercheck.findings;

import org.timbercheck.formula.Step;

/** A value that a rule reports without a verdict, such as stored carbon, with its working. */
public record Information(String element, Clause clause, Step step, String combination, String message) {}

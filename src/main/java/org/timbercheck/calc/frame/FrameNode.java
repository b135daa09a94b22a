package org.timbercheck.calc.frame;

/**
 * A point where bars meet.
 *
 * @param name for messages
 */
public record FrameNode(String name, double x, double y, Restraint restraint) {}

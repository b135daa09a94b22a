package org.timbercheck.source;

/** A file that a result rests on, with the SHA-256 of its content. */
public record InputFile(String name, String sha256) {}

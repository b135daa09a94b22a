package org.timbercheck.standards.shelf;

import java.util.List;

/**
 * What a pack changes, for the reports.
 *
 * @param overrides the built-in files that it replaces
 * @param stale those of them that have changed in the program since they were exported
 */
public record Pack(String name, String sha256, List<String> adds, List<String> overrides, List<String> stale) {}

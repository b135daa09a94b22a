package org.timbercheck.findings;

import java.util.List;

/**
 * A topic that the project puts out of scope.
 *
 * @param element the element that does so, or empty for the whole project
 * @param checks the checks that were left out because of it, as "element: title"
 */
public record Exclusion(String topic, String element, String reason, List<String> checks) {}

package org.timbercheck.calc;

import org.timbercheck.project.Project;
import org.timbercheck.source.Problems;

/** An id under which a subject reports findings of its own, and which no element of the project may take. */
public final class ReservedId {
    private ReservedId() {}

    public static void refuse(String id, Project project, Problems problems) {
        project.elements().stream()
                .filter(element -> id.equals(element.id()))
                .forEach(element -> problems.add(
                        element.place(), "The id '" + id + "' is kept for findings of that name. Choose another."));
    }
}

package org.timbercheck.packs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.timbercheck.source.Place;
import org.timbercheck.standards.Basis;
import org.timbercheck.standards.Code;
import org.timbercheck.standards.Edition;
import org.timbercheck.standards.Jurisdiction;
import org.timbercheck.standards.Library;

/** Every set of editions that a basis can select: each jurisdiction, on each day on which something changes there. */
final class Bases {
    private Bases() {}

    static List<Code> all(Library library) {
        List<Code> codes = new ArrayList<>();
        for (Jurisdiction jurisdiction : library.catalogue().jurisdictions()) {
            library.catalogue().editionsIn(jurisdiction).stream()
                    .map(Edition::from)
                    .distinct()
                    .sorted()
                    .forEach(day -> codes.add(library.code(
                            new Basis(jurisdiction.code(), Optional.of(day), Place.COMMAND_LINE),
                            List.of(),
                            List.of())));
        }
        return codes;
    }
}

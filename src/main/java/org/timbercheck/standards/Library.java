package org.timbercheck.standards;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The standards and packs of one run. It hands out the {@link Code} of a basis, and is safe to share between threads. */
public final class Library {
    /** A portfolio shares a few codes; one with a different {@code set} in every project must not fill the memory. */
    private static final int MOST_CODES_KEPT = 16;

    private record Request(
            Jurisdiction jurisdiction, List<List<Edition>> layers, List<Boolean> inForce, List<String> set) {}

    private final Shelf shelf;
    private final Catalogue catalogue;
    private final SignOffs signOffs;
    private final Topics topics;
    private final Map<Request, Code> codes = new LinkedHashMap<>();

    public Library(List<Path> packs) {
        shelf = new Shelf(packs);
        catalogue = new Catalogue(shelf);
        signOffs = SignOffs.read(shelf);
        topics = Topics.read(shelf);
    }

    public Shelf shelf() {
        return shelf;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public Topics topics() {
        return topics;
    }

    public SignOffs signOffs() {
        return signOffs;
    }

    public List<Selection> select(Basis basis, List<Setting> pins) {
        return catalogue.select(basis, pins);
    }

    public synchronized Code code(Basis basis, List<Setting> pins, List<Setting> set) {
        Jurisdiction jurisdiction = catalogue.jurisdictionOf(basis);
        List<Selection> selections = select(basis, pins);
        Request request = new Request(
                jurisdiction,
                selections.stream().map(Selection::layers).toList(),
                selections.stream().map(Selection::inForce).toList(),
                set.stream().map(Setting::toString).toList());
        Code code = codes.remove(request);
        if (code == null) {
            List<Overrides.Change> changes =
                    set.isEmpty() ? List.of() : Overrides.resolve(set, code(basis, pins, List.of()));
            code = new Code(this, jurisdiction, selections, changes);
        }
        codes.put(request, code);
        if (codes.size() > MOST_CODES_KEPT) {
            codes.remove(codes.keySet().iterator().next());
        }
        return code;
    }
}

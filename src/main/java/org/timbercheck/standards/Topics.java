package org.timbercheck.standards;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Names;
import org.timbercheck.source.Node;
import org.timbercheck.source.Place;
import org.timbercheck.standards.shelf.PackFile;
import org.timbercheck.standards.shelf.Shelf;

/** What findings are about, from {@code standards/topics/}. A project can put any topic out of scope. */
public record Topics(Map<String, Topic> byName) {
    /** One topic, and the wider one that it belongs to, if any. */
    public record Topic(String means, String partOf) {}

    static Topics read(Shelf shelf) {
        Map<String, Topic> topics = new TreeMap<>();
        for (PackFile file : shelf.under("standards/topics/", ".yaml")) {
            for (Node.Field field : file.yaml().mapping().fields()) {
                Node.Mapping keys = field.value().mapping().only(List.of("means", "part_of"));
                topics.put(
                        field.key(),
                        new Topic(keys.required("means"), keys.text("part_of").orElse("")));
            }
        }
        return new Topics(topics);
    }

    public void check(String topic, Place place) {
        if (!byName.containsKey(topic)) {
            throw new BadInput(place, "Unknown topic '" + topic + "'. " + Names.hint(topic, byName.keySet()));
        }
    }

    public boolean covers(String wider, String topic) {
        Topic known = byName.get(topic);
        return wider.equals(topic) || known != null && known.partOf().equals(wider);
    }
}

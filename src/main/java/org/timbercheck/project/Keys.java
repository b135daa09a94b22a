package org.timbercheck.project;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The keys of a kind, in the order declared. Every cell of a table looks one up, so they are also kept by name. */
public final class Keys extends AbstractList<Key> {
    private final List<Key> inOrder;
    private final List<String> names;
    private final Map<String, Integer> positions = new HashMap<>();

    Keys(List<Key> keys) {
        inOrder = List.copyOf(keys);
        List<String> all = new ArrayList<>();
        for (Key key : keys) {
            positions.putIfAbsent(key.name(), all.size());
            all.add(key.name());
        }
        names = List.copyOf(all);
    }

    @Override
    public Key get(int position) {
        return inOrder.get(position);
    }

    @Override
    public int size() {
        return inOrder.size();
    }

    List<String> names() {
        return names;
    }

    /** -1 where there is no such key. */
    int positionOf(String name) {
        return positions.getOrDefault(name, -1);
    }
}

package org.cauce.internal.file;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cauce.internal.engine.Node;

/**
 * Gives every item of a file an id of its own, so that the rest of the project can open. Each item in doubt is marked, and
 * has no result until the user removes the mark.
 */
final class UniqueIds {
    private final Map<String, Long> uses;
    private final Set<String> given = new HashSet<>();

    private UniqueIds(Node root) {
        uses = root.elements().stream()
                .filter(UniqueIds::isList)
                .flatMap(list -> list.elements().stream())
                .collect(Collectors.groupingBy(Node::id, Collectors.counting()));
    }

    static Node of(Node root) {
        UniqueIds ids = new UniqueIds(root);
        return root.withChildren(root.children().stream()
                .map(list -> isList(list)
                        ? list.withChildren(
                                list.children().stream().map(ids::mended).toList())
                        : list)
                .toList());
    }

    private static boolean isList(Node node) {
        return node.isElement() && !node.name().equals("notes");
    }

    private Node mended(Node item) {
        if (!item.isElement() || (!item.id().isBlank() && uses.getOrDefault(item.id(), 0L) == 1)) {
            return item;
        }
        String stem = item.id().isBlank() ? item.name() : item.id();
        String id = item.id();
        for (int copy = given.size() + 1;
                id.isBlank() || (!id.equals(item.id()) && uses.containsKey(id)) || !given.add(id);
                copy++) {
            id = stem + "-" + copy;
        }
        return item.id().isBlank()
                ? item.with("id", id).with("missingId", id)
                : item.with("id", id).with("repeatedId", item.id());
    }
}

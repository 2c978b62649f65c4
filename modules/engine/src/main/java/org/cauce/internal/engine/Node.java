package org.cauce.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An element of a project, exactly as written. A project is kept in this form, so that what no module understands, or
 * what is wrong, is never lost. Text and comments are children with reserved names.
 */
public record Node(String name, Map<String, String> attributes, List<Node> children) {
    public static final String TEXT = "#text";
    public static final String COMMENT = "#comment";
    private static final String CONTENT = "#content";

    public Node {
        attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
        children = List.copyOf(children);
    }

    public static Node of(String name) {
        return new Node(name, Map.of(), List.of());
    }

    /** A run of text or a comment. */
    public static Node leaf(String kind, String content) {
        return new Node(kind, Map.of(CONTENT, content), List.of());
    }

    public boolean isElement() {
        return !name.startsWith("#");
    }

    /** A leaf's content, or the text directly inside an element. */
    public String text() {
        return isElement()
                ? children(TEXT).stream().map(Node::text).collect(Collectors.joining())
                : attributes.getOrDefault(CONTENT, "");
    }

    public Optional<String> attribute(String key) {
        return Optional.ofNullable(attributes.get(key));
    }

    /** A section's or a study's id. */
    public String id() {
        return attributes.getOrDefault("id", "");
    }

    /** The name that the user gave it, or else its id. */
    public String title() {
        return attribute("name").filter(given -> !given.isBlank()).orElse(id());
    }

    public String notes() {
        return child("notes").map(Node::text).or(() -> attribute("notes")).orElse("");
    }

    public Node withNotes(String notes) {
        return without("notes")
                .withRows(
                        "notes",
                        notes.isEmpty() ? List.of() : List.of(of("notes").plus(leaf(TEXT, notes))));
    }

    public List<Node> elements() {
        return children.stream().filter(Node::isElement).toList();
    }

    public List<Node> children(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    public Optional<Node> child(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).findFirst();
    }

    public Node with(String key, String value) {
        Map<String, String> changed = new LinkedHashMap<>(attributes);
        changed.put(key, value);
        return new Node(name, changed, children);
    }

    public Node without(String key) {
        Map<String, String> changed = new LinkedHashMap<>(attributes);
        changed.remove(key);
        return new Node(name, changed, children);
    }

    public Node withChildren(List<Node> replacement) {
        return new Node(name, attributes, replacement);
    }

    public Node plus(Node child) {
        return withChildren(Stream.concat(children.stream(), Stream.of(child)).toList());
    }

    /** Replaces the children of one name, in their places; extra rows follow the last of them. */
    public Node withRows(String rowName, List<Node> rows) {
        List<Node> changed = new ArrayList<>();
        int used = 0;
        int end = -1;
        for (Node child : children) {
            if (!child.name.equals(rowName)) {
                changed.add(child);
            } else if (used < rows.size()) {
                changed.add(rows.get(used++));
                end = changed.size();
            }
        }
        changed.addAll(end < 0 ? changed.size() : end, rows.subList(used, rows.size()));
        return withChildren(changed);
    }

    /** The element at a path. */
    public Optional<Node> at(FieldPath path) {
        Node node = this;
        for (FieldPath.Step step : path.steps()) {
            List<Node> rows = node.children(step.name());
            if (step.index() >= rows.size()) {
                return Optional.empty();
            }
            node = rows.get(step.index());
        }
        return Optional.of(node);
    }

    /** Changes the element at a path. An only child that is missing is made, and so is the row after the last. */
    public Node edit(FieldPath path, UnaryOperator<Node> change) {
        if (path.steps().isEmpty()) {
            return change.apply(this);
        }
        FieldPath.Step step = path.steps().get(0);
        List<Node> rows = new ArrayList<>(children(step.name()));
        if (rows.size() == step.index()) {
            rows.add(of(step.name()));
        }
        rows.set(
                step.index(),
                rows.get(step.index())
                        .edit(new FieldPath(path.steps().subList(1, path.steps().size())), change));
        return withRows(step.name(), rows);
    }

    /** Removes the attribute, or else the element, that a path ends in. */
    public Node remove(FieldPath path) {
        FieldPath.Step last = path.last();
        return edit(path.parent(), owner -> {
            List<Node> rows = new ArrayList<>(owner.children(last.name()));
            if (last.row() == 0 && owner.attributes.containsKey(last.name())) {
                return owner.without(last.name());
            }
            if (last.index() < rows.size()) {
                rows.remove(last.index());
            }
            return owner.withRows(last.name(), rows);
        });
    }
}

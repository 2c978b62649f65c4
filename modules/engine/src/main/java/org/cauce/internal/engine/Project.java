package org.cauce.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.platform.internal.Codes;
import org.jspecify.annotations.Nullable;

/** One canal's sections, structures, canals and studies. An edit makes a new project, which shares what did not change. */
public final class Project {
    /** The id that stands for the project's own settings. */
    public static final String SETTINGS = "";

    /** The latest file format. A project of format 1 keeps that number until it gains a structure or a canal. */
    public static final int FORMAT = 2;

    /** The lists of a project, in the order of the file. */
    public enum Group {
        SECTIONS,
        STRUCTURES,
        CANALS,
        STUDIES;

        public String element() {
            return Codes.of(this);
        }
    }

    private record Item(Group group, Node node) {}

    private final Node root;
    private final Map<String, Item> items = new HashMap<>();

    public Project(Node root) {
        this.root = root;
        for (Group group : Group.values()) {
            items(group).forEach(node -> items.putIfAbsent(node.id(), new Item(group, node)));
        }
    }

    public static Project empty(String name) {
        return new Project(Node.of("project")
                .with("format", Integer.toString(FORMAT))
                .with("name", name)
                .with("gravity", "9.81")
                .plus(Node.of(Group.SECTIONS.element()))
                .plus(Node.of(Group.STUDIES.element())));
    }

    public Node root() {
        return root;
    }

    public String name() {
        return root.title();
    }

    public List<Node> items(Group group) {
        return root.child(group.element()).map(Node::elements).orElse(List.of());
    }

    /** A section, a study, or for {@link #SETTINGS} the root. */
    public Optional<Node> item(String id) {
        return id.equals(SETTINGS)
                ? Optional.of(root)
                : Optional.ofNullable(items.get(id)).map(Item::node);
    }

    public Optional<Group> groupOf(String id) {
        return Optional.ofNullable(items.get(id)).map(Item::group);
    }

    public boolean holds(Group group, String id) {
        return groupOf(id).equals(Optional.of(group));
    }

    public Project edit(String id, UnaryOperator<Node> change) {
        if (id.equals(SETTINGS)) {
            return new Project(change.apply(root));
        }
        return editList(
                groupOf(id).orElseThrow(),
                list -> list.replaceAll(node -> node.isElement() && node.id().equals(id) ? change.apply(node) : node));
    }

    public Project add(Group group, Node item) {
        return addAll(group, List.of(item));
    }

    public Project addAll(Group group, List<Node> added) {
        return added.isEmpty() ? this : withList(group).editList(group, list -> list.addAll(added));
    }

    /** Every item, list by list. */
    public Stream<Node> all() {
        return Arrays.stream(Group.values()).flatMap(group -> items(group).stream());
    }

    public Project remove(String id) {
        return editList(
                groupOf(id).orElseThrow(),
                list -> list.removeIf(node -> node.isElement() && node.id().equals(id)));
    }

    /** Puts a new item straight after an existing one. */
    public Project addAfter(String id, Node item) {
        return editList(groupOf(id).orElseThrow(), list -> list.add(list.indexOf(item(id).orElseThrow()) + 1, item));
    }

    /** The first of "stem-1", "stem-2"… that is not in use. */
    public String freeId(String stem) {
        return IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> stem + "-" + i)
                .filter(id -> !items.containsKey(id))
                .findFirst()
                .orElseThrow();
    }

    private Project withList(Group group) {
        boolean later = group == Group.STRUCTURES || group == Group.CANALS;
        Node marked = later ? root.with("format", Integer.toString(FORMAT)) : root;
        if (root.child(group.element()).isPresent()) {
            return new Project(marked);
        }
        List<Node> children = new ArrayList<>(root.children());
        int place = Arrays.stream(Group.values())
                .filter(other -> other.compareTo(group) > 0)
                .flatMap(other -> root.child(other.element()).stream())
                .mapToInt(children::indexOf)
                .min()
                .orElse(children.size());
        children.add(place, Node.of(group.element()));
        return new Project(marked.withChildren(children));
    }

    private Project editList(Group group, Consumer<List<Node>> change) {
        return new Project(root.edit(FieldPath.ROOT.then(group.element()), list -> {
            List<Node> children = new ArrayList<>(list.children());
            change.accept(children);
            return list.withChildren(children);
        }));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Project project && root.equals(project.root);
    }

    @Override
    public int hashCode() {
        return root.hashCode();
    }
}

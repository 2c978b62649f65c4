package org.cauce.internal.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which items of a project use which. It remembers what it finds, so use it from one thread. */
public final class References {
    private final ModuleRegistry registry;
    private final Project project;
    private final Map<String, Set<String>> uses = new HashMap<>();
    private @Nullable Map<String, List<String>> branches;

    public References(ModuleRegistry registry, Project project) {
        this.registry = registry;
        this.project = project;
    }

    /** The ids that an item names. Where its module is absent, any attribute that equals an id counts. */
    public Set<String> usedBy(String id) {
        return uses.computeIfAbsent(id, unknown -> {
            Set<String> used = new LinkedHashSet<>();
            if (project.groupOf(id)
                    .filter(group -> group != Project.Group.SECTIONS)
                    .isPresent()) {
                collect(project.item(id).orElseThrow(), registry.schemaOf(project, id), used);
            }
            used.remove(id);
            return used;
        });
    }

    /** The items that name an item. */
    public List<Node> usersOf(String id) {
        return project.all().filter(item -> usedBy(item.id()).contains(id)).toList();
    }

    /** A canal and all that leave or join it, or one another, in the project's order. */
    public List<String> joinedTo(String canal) {
        Set<String> joined = new HashSet<>(spread(canal, this::neighbours));
        return project.items(Project.Group.CANALS).stream()
                .map(Node::id)
                .filter(joined::contains)
                .toList();
    }

    /** The canals, structures and sections that a study stands on, without those of the studies that it uses. */
    public List<String> partsOf(String study) {
        return spread(
                        study,
                        item -> Stream.concat(usedBy(item).stream(), neighbours(item))
                                .filter(id -> !project.holds(Project.Group.STUDIES, id)))
                .stream()
                .skip(1)
                .toList();
    }

    /** An item and all that it depends on, each once, the item first. */
    public List<String> closure(String id) {
        return spread(id, item -> Stream.concat(usedBy(item).stream(), neighbours(item)));
    }

    /** A canal's flow depends on those that it names, and on those that name it. */
    private Stream<String> neighbours(String id) {
        if (!project.holds(Project.Group.CANALS, id)) {
            return Stream.empty();
        }
        if (branches == null) {
            Map<String, List<String>> found = new HashMap<>();
            project.items(Project.Group.CANALS)
                    .forEach(canal -> ends(canal)
                            .forEach(end -> found.computeIfAbsent(end, absent -> new ArrayList<>())
                                    .add(canal.id())));
            branches = found;
        }
        return Stream.concat(
                branches.getOrDefault(id, List.of()).stream(),
                ends(project.item(id).orElseThrow()));
    }

    private Stream<String> ends(Node canal) {
        return Stream.of("from", "to")
                .flatMap(end -> canal.attribute(end).stream())
                .filter(other -> project.holds(Project.Group.CANALS, other));
    }

    private static List<String> spread(String id, Function<String, Stream<String>> next) {
        List<String> ids = new ArrayList<>(List.of(id));
        Set<String> seen = new HashSet<>(ids);
        for (int i = 0; i < ids.size(); i++) {
            next.apply(ids.get(i)).filter(seen::add).forEach(ids::add);
        }
        return ids;
    }

    /** Everything that an item's outcome depends on: while this is equal, so is the outcome. */
    public List<Node> inputsOf(String id) {
        Stream<Node> items = closure(id).stream()
                .filter(used -> !used.equals(Project.SETTINGS))
                .flatMap(used -> project.item(used).stream());
        return Stream.concat(
                        Stream.of(project.root()
                                .withChildren(List.of())
                                .without("name")
                                .without("client")
                                .without("author")
                                .without("date")
                                .without("revision")),
                        items)
                .toList();
    }

    private void collect(Node node, Optional<Schema> schema, Set<String> used) {
        node.attributes().forEach((name, value) -> {
            boolean reference = schema.map(known -> known.attribute(name)
                            .filter(field -> field.group().isPresent() && known.applies(field, node))
                            .isPresent())
                    .orElse(!name.equals("name"));
            if (reference && project.groupOf(value).isPresent()) {
                used.add(value);
            }
        });
        node.elements().forEach(child -> collect(child, schema.flatMap(known -> known.nested(child.name())), used));
    }
}

package org.cauce.internal.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Which items of a project use which. */
public final class References {
    private final ModuleRegistry registry;
    private final Project project;

    public References(ModuleRegistry registry, Project project) {
        this.registry = registry;
        this.project = project;
    }

    /** The ids that an item names. In a study whose module is absent, any attribute that equals an id counts. */
    public Set<String> usedBy(String id) {
        Set<String> used = new LinkedHashSet<>();
        if (project.holds(Project.Group.STUDIES, id)) {
            collect(project.item(id).orElseThrow(), registry.schemaOf(project, id), used);
        }
        used.remove(id);
        return used;
    }

    /** The studies that name an item. */
    public List<Node> usersOf(String id) {
        return project.items(Project.Group.STUDIES).stream()
                .filter(study -> usedBy(study.id()).contains(id))
                .toList();
    }

    /** An item and all that it depends on, each once, the item first. */
    public List<String> closure(String id) {
        List<String> ids = new ArrayList<>(List.of(id));
        Set<String> seen = new HashSet<>(ids);
        for (int i = 0; i < ids.size(); i++) {
            usedBy(ids.get(i)).stream().filter(seen::add).forEach(ids::add);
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
                            .filter(field ->
                                    (field.kind() == FieldSpec.Kind.SECTION || field.kind() == FieldSpec.Kind.STUDY)
                                            && known.applies(field, node))
                            .isPresent())
                    .orElse(!name.equals("name"));
            if (reference && project.groupOf(value).isPresent()) {
                used.add(value);
            }
        });
        node.elements().forEach(child -> collect(child, schema.flatMap(known -> known.nested(child.name())), used));
    }
}

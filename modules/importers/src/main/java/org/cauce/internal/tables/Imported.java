package org.cauce.internal.tables;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.internal.engine.NewItems;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** The items that were read from elsewhere, and what the user should know about the reading. */
public record Imported(
        List<Node> sections,
        List<Node> structures,
        List<Node> canals,
        List<Node> studies,
        OptionalDouble gravity,
        List<Text> notes) {
    /** The attributes that name another item. */
    private static final Set<String> REFERENCES = Set.of("id", "section", "use", "canal", "from", "to", "site");

    /** A note for each row of what was not imported. */
    public static List<Text> told(List<Node> omitted) {
        return omitted.stream()
                .map(row -> {
                    String kind = row.attribute("kind").orElseThrow();
                    return TableException.TEXTS.get(
                            kind.equals("approximated") ? "approximated" : "omitted",
                            Texts.COMMON.get("kind." + kind),
                            row.attribute("name").orElseThrow());
                })
                .toList();
    }

    /** A project that holds only these. */
    public Project alone(String name) {
        return into(withGravity(Project.empty(name))).project();
    }

    /** A project with the gravity of the program that they came from, if that had its own. */
    public Project withGravity(Project project) {
        return gravity.isPresent()
                ? project.edit(Project.SETTINGS, root -> root.with("gravity", Codes.of(gravity.getAsDouble())))
                : project;
    }

    /** Adds them to a project, with other ids where theirs are taken. The id is the first study's, or else the first section's. */
    public NewItems.Added into(Project project) {
        List<String> own = Stream.of(sections, structures, canals, studies)
                .flatMap(List::stream)
                .map(Node::id)
                .toList();
        Set<String> taken = new HashSet<>(own);
        Map<String, String> ids = new HashMap<>();
        for (String id : own) {
            ids.put(
                    id,
                    project.item(id).isEmpty()
                            ? id
                            : IntStream.iterate(2, copy -> copy + 1)
                                    .mapToObj(copy -> id + "-" + copy)
                                    .filter(free -> project.item(free).isEmpty() && taken.add(free))
                                    .findFirst()
                                    .orElseThrow());
        }
        Project all = project;
        List<List<Node>> items = List.of(sections, structures, canals, studies);
        List<Project.Group> groups =
                List.of(Project.Group.SECTIONS, Project.Group.STRUCTURES, Project.Group.CANALS, Project.Group.STUDIES);
        for (int i = 0; i < items.size(); i++) {
            all = items.get(i).isEmpty()
                    ? all
                    : all.addAll(
                            groups.get(i),
                            items.get(i).stream()
                                    .map(item -> renamed(item, ids))
                                    .toList());
        }
        return new NewItems.Added(
                all,
                requireNonNull(
                        ids.get((studies.isEmpty() ? sections : studies).get(0).id())));
    }

    private static Node renamed(Node node, Map<String, String> ids) {
        Map<String, String> attributes = new LinkedHashMap<>(node.attributes());
        attributes.replaceAll((key, value) -> REFERENCES.contains(key) ? ids.getOrDefault(value, value) : value);
        return new Node(
                node.name(),
                attributes,
                node.children().stream().map(child -> renamed(child, ids)).toList());
    }
}

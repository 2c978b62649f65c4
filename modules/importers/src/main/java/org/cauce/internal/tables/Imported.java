package org.cauce.internal.tables;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.internal.engine.NewItems;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Text;

/** Sections and studies that were read from elsewhere, and what the user should know about the reading. */
public record Imported(List<Node> sections, List<Node> studies, OptionalDouble gravity, List<Text> notes) {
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

    /** Adds them to a project, with other ids where theirs are taken. The id is the study's, or else the first section's. */
    public NewItems.Added into(Project project) {
        Map<String, String> ids = new HashMap<>();
        Set<String> taken =
                Stream.concat(sections.stream(), studies.stream()).map(Node::id).collect(Collectors.toSet());
        Stream.concat(sections.stream(), studies.stream())
                .map(Node::id)
                .forEach(id -> ids.put(
                        id,
                        project.item(id).isEmpty()
                                ? id
                                : IntStream.iterate(2, copy -> copy + 1)
                                        .mapToObj(copy -> id + "-" + copy)
                                        .filter(free -> project.item(free).isEmpty() && taken.add(free))
                                        .findFirst()
                                        .orElseThrow()));
        return new NewItems.Added(
                project.addAll(
                                Project.Group.SECTIONS,
                                sections.stream()
                                        .map(item -> renamed(item, ids))
                                        .toList())
                        .addAll(
                                Project.Group.STUDIES,
                                studies.stream().map(item -> renamed(item, ids)).toList()),
                requireNonNull(
                        ids.get((studies.isEmpty() ? sections : studies).get(0).id())));
    }

    private static Node renamed(Node item, Map<String, String> ids) {
        return item.with("id", requireNonNull(ids.get(item.id())))
                .withChildren(item.children().stream()
                        .map(child -> child.attribute("section")
                                .map(ids::get)
                                .map(id -> child.with("section", id))
                                .orElse(child))
                        .toList());
    }
}

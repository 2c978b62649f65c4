package org.cauce.internal.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Texts;

/** Adds sections and studies whose starting values compute. */
public final class NewItems {
    /** The project with the new item, and the item's id. */
    public record Added(Project project, String id) {}

    private NewItems() {}

    public static Added section(Project project, String kind, Presentation reader) {
        return add(
                project,
                Project.Group.SECTIONS,
                SectionKinds.starter(kind),
                SectionKinds.schema(kind).orElseThrow().label().in(reader));
    }

    /** A trapezoid with vertical walls. */
    public static Added rectangle(Project project, Presentation reader) {
        return add(
                project,
                Project.Group.SECTIONS,
                SectionKinds.starter("trapezoid").with("sideSlope", "0"),
                Texts.COMMON.get("rectangle").in(reader));
    }

    /** A study on the preferred section, or on another that has no fault, or on a new one. */
    public static Added study(
            ModuleRegistry registry,
            Project project,
            LoadedModule module,
            String preferredSection,
            Presentation reader) {
        // Faulty settings must not keep a study from being added.
        Project sound =
                new Project(Project.empty("").root().withChildren(project.root().children()));
        Runner runner = new Runner(registry, sound);
        Optional<String> section = Stream.concat(
                        Stream.of(preferredSection),
                        project.items(Project.Group.SECTIONS).stream().map(Node::id))
                .filter(id ->
                        project.holds(Project.Group.SECTIONS, id) && runner.outcome(id) instanceof Outcome.Computed)
                .findFirst();
        if (section.isPresent()) {
            return add(
                    project,
                    Project.Group.STUDIES,
                    runner.starter(module, section.get()),
                    module.name().in(reader));
        }
        Added spare = section(sound, "trapezoid", reader);
        Node study = new Runner(registry, spare.project()).starter(module, spare.id());
        Added added = add(
                section(project, "trapezoid", reader).project(),
                Project.Group.STUDIES,
                study,
                module.name().in(reader));
        boolean used =
                new References(registry, added.project()).usedBy(added.id()).contains(spare.id());
        return used ? added : new Added(added.project().remove(spare.id()), added.id());
    }

    public static Added duplicate(Project project, String id, Presentation reader) {
        Node original = project.item(id).orElseThrow();
        String copy = project.freeId(id.replaceFirst("-\\d+$", ""));
        return new Added(
                project.addAfter(
                        id,
                        named(
                                original.with("id", copy),
                                Texts.COMMON.get("copyOf", original.title()).in(reader))),
                copy);
    }

    /** Sets an item's name, which is written straight after its id. */
    public static Node named(Node item, String name) {
        Map<String, String> attributes = new LinkedHashMap<>();
        Stream.of("format", "id")
                .forEach(first -> item.attribute(first).ifPresent(value -> attributes.put(first, value)));
        attributes.put("name", name);
        item.attributes().forEach(attributes::putIfAbsent);
        return new Node(item.name(), attributes, item.children());
    }

    private static Added add(Project project, Project.Group group, Node item, String label) {
        String id = project.freeId(item.name());
        return new Added(
                project.add(group, named(item.with("id", id), label + " " + id.substring(id.lastIndexOf('-') + 1))),
                id);
    }
}

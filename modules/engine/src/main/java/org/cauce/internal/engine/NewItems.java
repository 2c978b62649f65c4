package org.cauce.internal.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cauce.platform.StudyContext;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Texts;

/** Adds items whose starting values compute. */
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

    /** A study on the preferred section or canal, or on another that has no fault, or on a new one. */
    public static Added study(
            ModuleRegistry registry, Project project, LoadedModule module, String preferred, Presentation reader) {
        Project start = project;
        String canal = "";
        if (module.isOnCanal()) {
            Added found = sound(registry, project, Project.Group.CANALS, preferred)
                    .map(id -> new Added(project, id))
                    .orElseGet(() -> canal(registry, project, preferred, reader));
            start = found.project();
            canal = found.id();
        }
        boolean rates = module.schema().fields().stream()
                .anyMatch(field -> field.kind() == FieldSpec.Kind.STRUCTURE && field.required());
        if (rates
                && start.items(Project.Group.STRUCTURES).isEmpty()
                && !registry.structures().isEmpty()) {
            start = structure(registry, start, registry.structures().get(0), preferred, reader)
                    .project();
        }
        Added study = started(
                registry,
                start,
                Project.Group.STUDIES,
                List.of(preferred, canal),
                reader,
                module,
                module.module()::starter);
        return knownFlow(start, canal)
                .filter(flow -> module.schema().nested("flow").isPresent())
                .map(flow -> new Added(
                        study.project().edit(study.id(), node -> node.withRows("flow", List.of(flow))), study.id()))
                .orElse(study);
    }

    /** A structure that suits the preferred section. */
    public static Added structure(
            ModuleRegistry registry,
            Project project,
            LoadedStructure kind,
            String preferredSection,
            Presentation reader) {
        return started(
                registry,
                project,
                Project.Group.STRUCTURES,
                List.of(preferredSection, ""),
                reader,
                kind,
                kind.module()::starter);
    }

    /** A mild kilometre of the preferred section. */
    public static Added canal(ModuleRegistry registry, Project project, String preferredSection, Presentation reader) {
        Added section = someSection(registry, project, preferredSection, reader);
        Node canal = Node.of("canal")
                .with("bed", "100")
                .plus(Node.of("reach")
                        .with("length", "1000")
                        .with("slope", "0.0005")
                        .with("section", section.id()))
                .plus(Node.of("outlet").with("type", "normal"));
        return add(
                section.project(),
                Project.Group.CANALS,
                canal,
                ModuleRegistry.CANAL.label().in(reader));
    }

    static Added pipe(Project project, double diameter) {
        String id = project.freeId("circle");
        return new Added(
                project.add(
                        Project.Group.SECTIONS,
                        Node.of("circle")
                                .with("id", id)
                                .with("diameter", Codes.of(diameter))
                                .with("n", "0.013")),
                id);
    }

    /** A section that is made for the starter is kept only if the item uses it. */
    private static Added started(
            ModuleRegistry registry,
            Project project,
            Project.Group group,
            List<String> sectionAndCanal,
            Presentation reader,
            ItemKind kind,
            Function<StudyContext, Record> starter) {
        Added section = someSection(registry, project, sectionAndCanal.get(0), reader);
        Suggestions suggestions = new Suggestions(section.project(), section.id(), sectionAndCanal.get(1))
                .preferring(sectionAndCanal.get(0));
        Node item = kind.schema()
                .write(starter.apply(new Runner(registry, withUsualSettings(section.project())).context(suggestions)));
        Added added = add(suggestions.project(), group, item, kind.name().in(reader));
        Project made = added.project();
        Set<String> used = new References(registry, made).usedBy(added.id());
        for (Node spare : added.project().items(Project.Group.SECTIONS).stream()
                .filter(node -> project.item(node.id()).isEmpty())
                .toList()) {
            String name = Texts.COMMON
                    .get("barrelOf", made.item(added.id()).orElseThrow().title())
                    .in(reader);
            made = !used.contains(spare.id())
                    ? made.remove(spare.id())
                    : spare.attribute("name").isPresent() ? made : made.edit(spare.id(), pipe -> named(pipe, name));
        }
        return new Added(made, added.id());
    }

    private static Added someSection(ModuleRegistry registry, Project project, String preferred, Presentation reader) {
        return sound(registry, project, Project.Group.SECTIONS, preferred)
                .map(id -> new Added(project, id))
                .orElseGet(() -> section(project, "trapezoid", reader));
    }

    private static Optional<String> sound(
            ModuleRegistry registry, Project project, Project.Group group, String preferred) {
        Runner runner = new Runner(registry, withUsualSettings(project));
        return Stream.concat(
                        new References(registry, project).closure(preferred).stream(),
                        project.items(group).stream().map(Node::id))
                .filter(id -> project.holds(group, id) && runner.outcome(id) instanceof Outcome.Computed)
                .findFirst();
    }

    /** Faulty settings must not keep an item from being added. */
    private static Project withUsualSettings(Project project) {
        return new Project(Project.empty("").root().withChildren(project.root().children()));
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

    /** With an attribute before all its others. */
    public static Node withFirst(Node node, String attribute, String value) {
        Map<String, String> attributes = new LinkedHashMap<>(Map.of(attribute, value));
        node.attributes().forEach(attributes::putIfAbsent);
        return new Node(node.name(), attributes, node.children());
    }

    static Added add(Project project, Project.Group group, Node item, String label) {
        String id = project.freeId(item.name());
        return new Added(
                project.add(group, named(item.with("id", id), label + " " + id.substring(id.lastIndexOf('-') + 1))),
                id);
    }

    /** The flow of another study on a canal, or of a uniform flow in its first section. */
    private static Optional<Node> knownFlow(Project project, String canal) {
        if (!project.holds(Project.Group.CANALS, canal)) {
            return Optional.empty();
        }
        Optional<String> section =
                project.item(canal).flatMap(node -> node.child("reach")).flatMap(reach -> reach.attribute("section"));
        List<Node> studies = project.items(Project.Group.STUDIES);
        return Stream.concat(
                        studies.stream()
                                .filter(study -> study.attribute("canal").equals(Optional.of(canal)))
                                .flatMap(study -> study.child("flow").stream()),
                        studies.stream()
                                .filter(study -> study.name().equals("normalFlow")
                                        && section.isPresent()
                                        && study.attribute("section").equals(section)))
                .flatMap(holder ->
                        holder
                                .attribute("discharge")
                                .filter(value -> Codes.number(value).isPresent())
                                .stream())
                .findFirst()
                .map(discharge -> Node.of("flow").with("discharge", discharge));
    }
}

package org.cauce.internal.engine;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.platform.internal.canal.SiteRef;
import org.cauce.platform.report.Edit;
import org.cauce.platform.text.Text;

/** The named structures and turnouts of a project's canals, as studies refer to them. */
public final class Sites {
    private static final List<String> ROWS = List.of("structure", "turnout");

    private Sites() {}

    /** A study's schema, in which each field that names a site offers those of its canals. */
    public static Schema offered(ModuleRegistry registry, Project project, Node study, Schema schema) {
        Optional<String> canal = study.attribute("canal").filter(id -> project.holds(Project.Group.CANALS, id));
        if (canal.isEmpty()) {
            return schema;
        }
        Map<String, Text> sites = new LinkedHashMap<>();
        for (String id : new References(registry, project).joinedTo(canal.get())) {
            Node joined = project.item(id).orElseThrow();
            names(joined).forEach(site -> sites.put(site, Text.literal(site)));
            if (joined.attribute("from").isEmpty() && !id.equals(canal.get())) {
                sites.putIfAbsent(id, Text.literal(joined.title()));
            }
        }
        return schema.adapted(
                FieldPath.ROOT,
                (owner, field) -> field.type() == SiteRef.class ? field.offering(sites, List.of()) : field);
    }

    /** The first of "Stem 1", "Stem 2"… that no site has. */
    public static String freeName(Project project, String stem, Collection<Node> unsaved) {
        Set<String> taken = Stream.concat(
                        project.items(Project.Group.CANALS).stream().flatMap(Sites::names),
                        unsaved.stream().map(Node::id))
                .collect(Collectors.toSet());
        return IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> stem + " " + i)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    /** When a row is given another name, the settings and the schedules that named it follow. */
    static Project follow(Project project, RowList list, List<Node> before, List<RowList.Row> after) {
        if (!project.holds(Project.Group.CANALS, list.item())
                || !ROWS.contains(list.schema().element())) {
            return project;
        }
        Set<String> kept = project.items(Project.Group.CANALS).stream()
                .flatMap(Sites::names)
                .collect(Collectors.toSet());
        Map<String, String> renamed = new HashMap<>();
        after.stream()
                .filter(row -> row.origin() != RowList.Row.NEW
                        && !row.node().id().isEmpty()
                        && !kept.contains(before.get(row.origin()).id()))
                .filter(row -> row.node()
                        .attribute("at")
                        .equals(before.get(row.origin()).attribute("at")))
                .forEach(row ->
                        renamed.put(before.get(row.origin()).id(), row.node().id()));
        Project changed = project;
        for (Node study : renamed.isEmpty() ? List.<Node>of() : project.items(Project.Group.STUDIES)) {
            changed = changed.edit(
                    study.id(),
                    node -> node.withChildren(node.children().stream()
                            .map(row -> row.attribute("site")
                                    .map(renamed::get)
                                    .map(name -> row.with("site", name))
                                    .orElse(row))
                            .toList()));
        }
        return changed;
    }

    private static Stream<String> names(Node canal) {
        return ROWS.stream()
                .flatMap(row -> canal.children(row).stream())
                .map(Node::id)
                .filter(id -> !id.isEmpty());
    }

    /** A gate that is moved on a study's page is set for that study alone. Any other edit stays as it is. */
    public static Edit asSetting(Project project, String study, Edit edit) {
        Optional<String> key = edit.values().keySet().stream()
                .findFirst()
                .filter(field -> field.matches("structure\\[\\d+]\\.(opening|targetDepth)"));
        if (key.isEmpty() || edit.item().isEmpty() || !project.holds(Project.Group.STUDIES, study)) {
            return edit;
        }
        FieldPath path = FieldPath.of(key.get());
        Node row = project.item(edit.item().get())
                .flatMap(canal -> canal.at(path.parent()))
                .orElseThrow();
        List<Node> settings = project.item(study).orElseThrow().children("setting");
        String setting = "setting["
                + (1
                        + settings.stream()
                                .takeWhile(other -> !other.attribute("site").equals(row.attribute("id"))
                                        || other.attribute("flow").isPresent())
                                .count())
                + "].";
        return Edit.of(edit.what())
                .set(setting + "site", row.id())
                .set(setting + "opening", row.attribute("opening").orElse(""))
                .set(setting + path.last().name(), requireNonNull(edit.values().get(key.get())));
    }
}

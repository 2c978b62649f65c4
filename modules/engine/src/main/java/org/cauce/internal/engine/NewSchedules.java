package org.cauce.internal.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives a schedule that was just added, or just given another site, that site's own setting as its first point. */
public final class NewSchedules {
    private NewSchedules() {}

    /** A schedule with more than one point is the user's, and stays. */
    public static Project started(ModuleRegistry registry, Project before, Project after, String study) {
        Optional<Node> edited = after.item(study)
                .filter(node -> node.attribute("canal")
                        .filter(id -> after.holds(Project.Group.CANALS, id))
                        .isPresent());
        List<Node> old =
                before.item(study).map(node -> node.children("schedule")).orElse(List.of());
        List<Node> rows =
                new ArrayList<>(edited.map(node -> node.children("schedule")).orElse(List.of()));
        if (rows.isEmpty() || rows.size() < old.size() || new HashSet<>(rows).equals(new HashSet<>(old))) {
            return after;
        }
        List<Node> sites = new References(registry, after)
                .joinedTo(edited.orElseThrow().attribute("canal").orElseThrow()).stream()
                        .flatMap(id -> after.item(id).stream())
                        .flatMap(canal ->
                                Stream.concat(canal.children("turnout").stream(), canal.children("structure").stream()))
                        .filter(site -> order(site).isPresent())
                        .toList();
        for (int i = 0; i < rows.size(); i++) {
            Node row = rows.get(i);
            boolean added = i >= old.size()
                    && row.children("point").isEmpty()
                    && row.attribute("site").isEmpty();
            boolean moved = i < old.size()
                    && row.children("point").size() <= 1
                    && !row.attribute("site").equals(old.get(i).attribute("site"));
            Optional<Node> site = sites.stream()
                    .filter(one -> added
                            ? rows.stream()
                                    .noneMatch(other -> other.attribute("site").equals(one.attribute("id")))
                            : moved && one.attribute("id").equals(row.attribute("site")))
                    .findFirst();
            if (site.isPresent()) {
                String of = order(site.get()).orElseThrow();
                rows.set(
                        i,
                        row.with("site", site.get().id())
                                .with("of", of)
                                .withRows(
                                        "point",
                                        List.of(Node.of("point")
                                                .with("time", "0")
                                                .with(
                                                        "value",
                                                        site.get().attribute(of).orElseThrow()))));
            }
        }
        return after.edit(
                study, node -> node.children("schedule").equals(rows) ? node : node.withRows("schedule", rows));
    }

    private static Optional<String> order(Node site) {
        return Stream.of("discharge", "targetDepth", "opening")
                .filter(name -> site.attribute(name).isPresent())
                .findFirst();
    }
}

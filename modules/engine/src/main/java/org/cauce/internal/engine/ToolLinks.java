package org.cauce.internal.engine;

import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps a design tool on the same row of its study, such as {@code gate[2]}, when that row moves. */
final class ToolLinks {
    private static final Set<String> TOOLS = Set.of("vary", "solve");

    private ToolLinks() {}

    /** @param places where each old row is now; a tool whose row is gone, at -1, is left with nothing chosen */
    static Project follow(Project project, RowList list, int[] places) {
        Project changed = project;
        String inputs = list.item() + "." + list.owner().then(list.schema().element());
        for (Node tool : project.items(Project.Group.STUDIES)) {
            if (!TOOLS.contains(tool.name())) {
                continue;
            }
            // A table of results that is named as the list has a row for each of its rows.
            boolean own = tool.attribute("study").equals(Optional.of(list.item()))
                    && list.owner().steps().isEmpty();
            UnaryOperator<Node> follow = node -> {
                Node moved = moved(node, "input", inputs, places);
                return own
                        ? moved(
                                moved,
                                node.name().equals("result") ? "name" : "result",
                                list.field().name(),
                                places)
                        : moved;
            };
            changed = changed.edit(
                    tool.id(),
                    node -> follow.apply(node)
                            .withChildren(node.children().stream().map(follow).toList()));
        }
        return changed;
    }

    /** With each input that starts one way starting another. */
    static Project readdressed(Project project, String from, String to) {
        UnaryOperator<Node> follow = node -> node.attribute("input")
                .filter(input -> input.startsWith(from))
                .map(input -> node.with("input", to + input.substring(from.length())))
                .orElse(node);
        Project changed = project;
        for (Node tool : project.items(Project.Group.STUDIES).stream()
                .filter(study -> TOOLS.contains(study.name()))
                .toList()) {
            changed = changed.edit(
                    tool.id(),
                    node -> follow.apply(node)
                            .withChildren(node.children().stream().map(follow).toList()));
        }
        return changed;
    }

    private static Node moved(Node node, String attribute, String rows, int[] places) {
        Matcher address = Pattern.compile(Pattern.quote(rows) + "\\[(\\d{1,7})](.*)")
                .matcher(node.attribute(attribute).orElse(""));
        int row = address.matches() ? Integer.parseInt(address.group(1)) - 1 : -1;
        if (row < 0 || row >= places.length) {
            return node;
        }
        return places[row] < 0
                ? node.without(attribute)
                : node.with(attribute, rows + "[" + (places[row] + 1) + "]" + address.group(2));
    }
}

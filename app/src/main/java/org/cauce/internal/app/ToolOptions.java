package org.cauce.internal.app;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cauce.internal.engine.NewItems;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import picocli.CommandLine.ParseResult;

/** {@code --vary}, {@code --solve} and {@code --compare}: each adds a design tool to the project, for this run only. */
record ToolOptions(ParseResult options) {
    private static final Pattern RANGE = Pattern.compile("([^:]+):([^:]+)(?::(\\d+))?");

    /** The project with the tool that was asked for, if any was. */
    Optional<NewItems.Added> add(Project project, List<String> studies) throws UsageException {
        List<String> asked = Stream.of("vary", "solve", "compare")
                .filter(name -> options.hasMatchedOption("--" + name))
                .toList();
        if (asked.isEmpty() && !options.hasMatchedOption("--result")) {
            return Optional.empty();
        }
        if (asked.size() != 1
                || (asked.get(0).equals("compare")
                        ? studies.size() < 2
                        : studies.size() != 1 || values("--result").isEmpty())) {
            throw new UsageException("badTool");
        }
        String type = asked.get(0);
        String id = project.item(type).isEmpty() ? type : project.freeId(type);
        Node tool = Node.of(type).with("id", id);
        tool = switch (type) {
            case "vary" -> vary(tool.with("study", studies.get(0)));
            case "solve" -> solve(tool.with("study", studies.get(0)));
            default ->
                tool.withChildren(studies.stream()
                        .map(study -> Node.of("with").with("study", study))
                        .toList());
        };
        return Optional.of(new NewItems.Added(project.add(Project.Group.STUDIES, tool), id));
    }

    private Node vary(Node tool) throws UsageException {
        List<String> axes = values("--vary");
        if (axes.size() > 2) {
            throw new UsageException("badTool");
        }
        List<Node> children = new ArrayList<>();
        for (String axis : axes) {
            children.add(axis(Node.of(children.isEmpty() ? "first" : "second"), axis));
        }
        values("--result").forEach(name -> children.add(Node.of("result").with("name", name)));
        return tool.withChildren(children);
    }

    private Node solve(Node tool) throws UsageException {
        String[] goal = values("--result").get(0).split("=", 2);
        if (goal.length < 2
                || values("--result").size() > 1
                || values("--solve").size() > 1) {
            throw new UsageException("badTool");
        }
        return axis(
                tool.with("result", goal[0]).with("target", goal[1]),
                values("--solve").get(0));
    }

    /** ADDRESS, ADDRESS=FROM:TO[:COUNT], or ADDRESS=A,B,C. */
    private static Node axis(Node node, String text) {
        String[] parts = text.split("=", 2);
        Node axis = node.with("input", parts[0]);
        if (parts.length == 1) {
            return axis;
        }
        Matcher range = RANGE.matcher(parts[1]);
        if (!range.matches()) {
            return axis.withChildren(Arrays.stream(parts[1].split(",", -1))
                    .map(value -> Node.of("at").with("value", value))
                    .toList());
        }
        Node ranged = axis.with("from", range.group(1)).with("to", range.group(2));
        return range.group(3) == null ? ranged : ranged.with("count", range.group(3));
    }

    private List<String> values(String option) {
        return options.matchedOptionValue(option, List.<String>of());
    }
}

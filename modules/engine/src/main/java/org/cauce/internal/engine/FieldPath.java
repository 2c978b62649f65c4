package org.cauce.internal.engine;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A place inside a section or a study, such as {@code berm[2].width}. Rows count from 1. */
public record FieldPath(List<Step> steps) {
    public static final FieldPath ROOT = new FieldPath(List.of());

    private static final Pattern STEP = Pattern.compile("(.+)\\[(\\d{1,7})]");

    /** A name, with its row; 0 for an attribute or an only child. */
    public record Step(String name, int row) {
        int index() {
            return Math.max(0, row - 1);
        }

        @Override
        public String toString() {
            return row == 0 ? name : name + "[" + row + "]";
        }
    }

    public FieldPath {
        steps = List.copyOf(steps);
    }

    public static FieldPath of(String text) {
        FieldPath path = ROOT;
        for (String step : text.isEmpty() ? new String[0] : text.split("\\.", -1)) {
            Matcher row = STEP.matcher(step);
            path = row.matches() ? path.then(row.group(1), Integer.parseInt(row.group(2))) : path.then(step);
        }
        return path;
    }

    public FieldPath then(String name) {
        return then(name, 0);
    }

    public FieldPath then(String name, int row) {
        Step[] longer = steps.toArray(new Step[steps.size() + 1]);
        longer[steps.size()] = new Step(name, row);
        return new FieldPath(List.of(longer));
    }

    public FieldPath parent() {
        return new FieldPath(steps.subList(0, steps.size() - 1));
    }

    public Step last() {
        return steps.get(steps.size() - 1);
    }

    @Override
    public String toString() {
        return steps.stream().map(Step::toString).collect(Collectors.joining("."));
    }
}

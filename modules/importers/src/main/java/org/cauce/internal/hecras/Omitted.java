package org.cauce.internal.hecras;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cauce.internal.engine.Node;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Text;

/**
 * Something in a model that was not imported, or not exactly.
 *
 * @param reach empty for the whole model
 * @param kind one of the backwater study's
 * @param what a keyword or a feature; empty where the kind says it all
 * @param where a river station or a name, if it has one
 */
record Omitted(String reach, String kind, Text what, String where) {
    private static final int NAMED = 12;

    Omitted(String reach, String kind, String where) {
        this(reach, kind, Text.literal(""), where);
    }

    /** A line that is not known to be harmless. */
    static Omitted line(String reach, RasText text, String where) {
        String keyword = text.keyword();
        return new Omitted(
                reach, "other", Text.literal("“" + keyword.substring(0, Math.min(60, keyword.length())) + "”"), where);
    }

    static Omitted approximated(String reach, String key, String where) {
        return new Omitted(reach, "approximated", RasText.TEXTS.get(key), where);
    }

    /** One row for each kind and feature, with its places. */
    static List<Node> rows(List<Omitted> all, boolean severalReaches, Presentation reader) {
        Map<List<String>, Set<String>> places = new LinkedHashMap<>();
        for (Omitted one : all) {
            String place = severalReaches && !one.reach.isEmpty() ? (one.reach + " " + one.where).strip() : one.where;
            places.computeIfAbsent(List.of(one.kind, one.what.in(reader)), absent -> new LinkedHashSet<>())
                    .add(place);
        }
        return places.entrySet().stream()
                .map(entry -> Node.of("omitted")
                        .with("kind", entry.getKey().get(0))
                        .with("name", name(entry.getKey().get(1), entry.getValue())))
                .toList();
    }

    private static String name(String what, Set<String> places) {
        String listed = places.stream().limit(NAMED).collect(Collectors.joining("; "))
                + (places.size() > NAMED ? "; … +" + (places.size() - NAMED) : "");
        return what.isEmpty() || listed.isEmpty() ? what + listed : what + " (" + listed + ")";
    }
}

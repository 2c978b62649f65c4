package org.cauce.internal.hecras;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cauce.hydraulics.Survey;
import org.cauce.internal.engine.NewItems;
import org.cauce.internal.engine.Node;

/** The sections, structures and canals that an import has made. A profile shares each one that it does not change. */
final class RasItems {
    private record Made(RasNode source, Node node) {}

    final List<Node> sections = new ArrayList<>();
    final List<Node> structures = new ArrayList<>();
    final List<Node> canals = new ArrayList<>();
    private final Map<Made, String> ids = new HashMap<>();

    /** Its id. */
    String section(RasSection source, Survey survey) {
        return ids.computeIfAbsent(
                new Made(source, SurveyNodes.of(survey)), made -> add(sections, "xs-", made.node(), source.name));
    }

    /** Its id. */
    String structure(RasStructure source, Node node, String name) {
        return ids.computeIfAbsent(new Made(source, node), made -> add(structures, "structure-", node, name));
    }

    private static String add(List<Node> items, String prefix, Node node, String name) {
        String id = prefix + (items.size() + 1);
        items.add(NewItems.named(node.with("id", id), name));
        return id;
    }
}

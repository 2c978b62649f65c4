package org.cauce.internal.engine;

import java.util.Map;
import org.cauce.platform.report.Edit;

/** Sets fields by their paths. */
public final class Edits {
    private Edits() {}

    /** The project with an edit made that a study's report offers. */
    public static Project apply(ModuleRegistry registry, Project project, String study, Edit edit) {
        String item = edit.item().orElse(study);
        Project changed = project;
        if (item.startsWith(Edit.NEW) && project.item(item).isEmpty()) {
            Node added = Node.of(item.substring(1));
            item = project.freeId(added.name());
            changed = project.add(
                    Project.Group.STRUCTURES,
                    NewItems.named(
                            added.with("id", item),
                            project.item(study).orElseThrow().title()));
        }
        changed = apply(registry, changed, item, edit.values());
        for (Edit other : edit.others()) {
            Edit named = other;
            for (Map.Entry<String, String> entry : other.values().entrySet()) {
                named = entry.getValue().equals(Edit.NEW) ? named.set(entry.getKey(), item) : named;
            }
            changed = apply(registry, changed, study, named);
        }
        return changed;
    }

    /** The project with some of an item's fields set, or where a value is empty, removed. */
    public static Project apply(ModuleRegistry registry, Project project, String id, Map<String, String> values) {
        Schema root = registry.schemaOf(project, id).orElseThrow();
        return project.edit(id, item -> {
            Node changed = item;
            for (Map.Entry<String, String> entry : values.entrySet()) {
                FieldPath path = FieldPath.of(entry.getKey());
                Schema schema = root.at(path.parent()).orElseThrow();
                changed = entry.getValue().isEmpty()
                        ? changed.remove(path)
                        : changed.edit(
                                path.parent(),
                                owner -> schema.set(
                                        owner,
                                        schema.attribute(path.last().name()).orElseThrow(),
                                        entry.getValue()));
            }
            return changed;
        });
    }
}

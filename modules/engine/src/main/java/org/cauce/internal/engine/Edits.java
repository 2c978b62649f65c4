package org.cauce.internal.engine;

import java.util.Map;
import org.cauce.platform.report.Edit;

/** Sets fields by their paths. */
public final class Edits {
    private Edits() {}

    /** The project with an edit made that a study's report offers. */
    public static Project apply(ModuleRegistry registry, Project project, String study, Edit edit) {
        Project changed = apply(registry, project, edit.item().orElse(study), edit.values());
        for (Edit other : edit.others()) {
            changed = apply(registry, changed, study, other);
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

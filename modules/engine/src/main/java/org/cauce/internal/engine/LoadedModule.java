package org.cauce.internal.engine;

import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyModule;
import org.cauce.platform.report.Report;

/** A module that loaded, with the schema of its inputs and the jar that it came from. */
public record LoadedModule(StudyModule<?> module, Schema schema, String source) implements ItemKind {
    /** Whether its inputs are those of a study that names a canal. */
    public boolean isOnCanal() {
        return !schema.key().equals(type());
    }

    Report compute(Object inputs, StudyContext context) {
        return compute(module, inputs, context);
    }

    private static <I extends Record> Report compute(StudyModule<I> module, Object inputs, StudyContext context) {
        return module.compute(module.inputs().cast(inputs), context);
    }
}

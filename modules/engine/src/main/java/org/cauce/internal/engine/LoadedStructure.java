package org.cauce.internal.engine;

import org.cauce.platform.StructureDesign;
import org.cauce.platform.StructureModule;
import org.cauce.platform.StudyContext;

/** A kind of structure that loaded, with the schema of its inputs. */
public record LoadedStructure(StructureModule<?> module, Schema schema, String source) implements ItemKind {
    StructureDesign design(Object inputs, StudyContext context) {
        return design(module, inputs, context);
    }

    private static <I extends Record> StructureDesign design(
            StructureModule<I> module, Object inputs, StudyContext context) {
        return module.design(module.inputs().cast(inputs), context);
    }
}

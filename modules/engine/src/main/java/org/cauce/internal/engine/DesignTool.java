package org.cauce.internal.engine;

import org.cauce.platform.StudyContext;
import org.cauce.platform.StudyModule;

/** A study that runs other studies. Its context is a {@link ProjectContext}. */
public interface DesignTool<I extends Record> extends StudyModule<I> {
    /** A tool starts from a study, and not from a section. */
    @Override
    default I starter(StudyContext context) {
        throw new UnsupportedOperationException("a tool needs a study");
    }
}

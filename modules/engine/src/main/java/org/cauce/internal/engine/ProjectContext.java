package org.cauce.internal.engine;

import org.cauce.platform.StudyContext;

/** What the design tools may ask, beyond what a module may: the whole project, to run it with other inputs. */
public interface ProjectContext extends StudyContext {
    ModuleRegistry registry();

    Project project();

    SectionStore store();
}

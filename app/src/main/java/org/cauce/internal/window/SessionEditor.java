package org.cauce.internal.window;

import java.util.LinkedHashMap;
import java.util.Map;
import org.cauce.internal.engine.CanalEdits;
import org.cauce.internal.engine.Datums;
import org.cauce.internal.engine.ModuleRegistry;
import org.cauce.internal.engine.NewSchedules;
import org.cauce.internal.engine.Project;
import org.cauce.internal.window.form.ItemEditor;
import org.cauce.internal.window.ui.Ui;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Text;

/** Edits one item of the open project. */
record SessionEditor(Session session, ModuleRegistry registry, Presentation reader, String id, String prefix)
        implements ItemEditor {
    @Override
    public Project project() {
        return session.project();
    }

    @Override
    public Project editable() {
        return Datums.release(registry, project(), id);
    }

    @Override
    public void replace(Text what, Object gesture, Project next) {
        session.edit(what, gesture, next, session.selection());
    }

    @Override
    public ItemEditor inset(String other) {
        return new SessionEditor(
                session,
                registry,
                reader,
                other,
                project().holds(Project.Group.STUDIES, other)
                        ? "study/"
                        : project().holds(Project.Group.STRUCTURES, other) ? "structure/" : "section/");
    }

    @Override
    public Project completed(Project edited) {
        return NewSchedules.started(registry, project(), new CanalEdits(registry, reader).completed(edited, id), id);
    }

    @Override
    public Map<String, Text> newStructures() {
        Map<String, Text> kinds = new LinkedHashMap<>();
        registry.structures().stream()
                .filter(kind -> project().holds(Project.Group.CANALS, id))
                .forEach(kind -> kinds.put(CanalEdits.NEW + kind.type(), Ui.TEXTS.get("newOne", kind.name())));
        return kinds;
    }

    @Override
    public String name(Object place) {
        return prefix + place;
    }
}

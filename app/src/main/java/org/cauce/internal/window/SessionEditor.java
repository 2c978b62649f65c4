package org.cauce.internal.window;

import org.cauce.internal.engine.Datums;
import org.cauce.internal.engine.ModuleRegistry;
import org.cauce.internal.engine.Project;
import org.cauce.internal.window.form.ItemEditor;
import org.cauce.platform.text.Text;

/** Edits one item of the open project. */
record SessionEditor(Session session, ModuleRegistry registry, String id, String prefix) implements ItemEditor {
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
        return new SessionEditor(session, registry, other, "section/");
    }

    @Override
    public String name(Object place) {
        return prefix + place;
    }
}

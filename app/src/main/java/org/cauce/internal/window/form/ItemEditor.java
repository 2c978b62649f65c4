package org.cauce.internal.window.form;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.platform.text.Text;

/** A form's hold on the item that it edits. */
public interface ItemEditor {
    String id();

    Project project();

    /** The project as an edit of this item starts from it: with its stations set to follow it, if it is a survey. */
    Project editable();

    /**
     * Makes a project the open one, as one undoable step.
     *
     * @param gesture consecutive edits with the same gesture are one step, as the keystrokes of one number are
     */
    void replace(Text what, Object gesture, Project next);

    /** A project as an edit left it, with the names and the structures that a canal's rows still need. */
    Project completed(Project edited);

    /** What a row may hold to ask for a new structure, with its label. */
    Map<String, Text> newStructures();

    /** The editor of another item, shown inside this one's form. */
    ItemEditor inset(String other);

    /** The name of the control of a place, which differs from those of an inset. */
    String name(Object place);

    /** A late keystroke for an item that has since been deleted finds it empty. */
    default Node item() {
        return project().item(id()).orElse(Node.of(""));
    }

    default void editProject(Text what, Object gesture, UnaryOperator<Project> change) {
        if (project().item(id()).isPresent()) {
            Project start = editable();
            Project next = completed(change.apply(start));
            replace(what, gesture, next.equals(start) ? project() : next);
        }
    }

    default void edit(Text what, Object gesture, UnaryOperator<Node> change) {
        editProject(what, gesture, project -> project.edit(id(), change));
    }

    default void edit(Text what, UnaryOperator<Node> change) {
        edit(what, new Object(), change);
    }
}

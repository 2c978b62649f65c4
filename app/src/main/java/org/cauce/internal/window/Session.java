package org.cauce.internal.window;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.Stream;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.platform.text.Text;
import org.jspecify.annotations.Nullable;

/** The open project: its file, what is selected, and its history. Undo is by snapshots, which share what is unchanged. */
final class Session {
    private static final int MOST_STEPS = 500;

    /** The state before an edit, or on the redo stack after it. */
    private record Step(Text what, Project project, String selection) {}

    private final Deque<Step> undo = new ArrayDeque<>();
    private final Deque<Step> redo = new ArrayDeque<>();
    private Project project;
    private Project saved;
    private Optional<Path> file;
    private String selection;
    private @Nullable Object lastGesture;
    private Runnable listener = () -> {};

    Session(Project project, Optional<Path> file) {
        this.project = project;
        this.saved = project;
        this.file = file;
        this.selection = firstItem(project);
    }

    void onChange(Runnable replacement) {
        listener = replacement;
    }

    Project project() {
        return project;
    }

    Optional<Path> file() {
        return file;
    }

    String selection() {
        return selection;
    }

    /** The project as it was last read from its file, or written to it. */
    Project saved() {
        return saved;
    }

    boolean isModified() {
        return !project.equals(saved);
    }

    /** Whether the last edit added the selected item. */
    boolean isJustAdded() {
        return lastGesture != null
                && !undo.isEmpty()
                && undo.element().project().item(selection).isEmpty();
    }

    void select(String id) {
        if (!id.equals(selection)) {
            selection = id;
            lastGesture = null;
            listener.run();
        }
    }

    void edit(Text what, Project next, String select) {
        edit(what, new Object(), next, select);
    }

    /** Consecutive edits with one gesture are one step. */
    void edit(Text what, Object gesture, Project next, String select) {
        if (next.equals(project)) {
            return;
        }
        if (!gesture.equals(lastGesture)) {
            undo.push(new Step(
                    what,
                    project,
                    project.item(select).isPresent() && next.item(selection).isPresent() ? select : selection));
        }
        if (undo.size() > MOST_STEPS) {
            undo.removeLast();
        }
        lastGesture = gesture;
        if (undo.element().project().equals(next)) {
            // The gesture ended where it began.
            undo.pop();
            lastGesture = null;
        }
        redo.clear();
        project = next;
        selection = select;
        listener.run();
    }

    Optional<Text> undoable() {
        return undo.stream().findFirst().map(Step::what);
    }

    Optional<Text> redoable() {
        return redo.stream().findFirst().map(Step::what);
    }

    void undo() {
        travel(undo, redo);
    }

    void redo() {
        travel(redo, undo);
    }

    /** Takes up unsaved work, with nothing to undo. */
    void recover(Project unsaved) {
        project = unsaved;
        selection = firstItem(unsaved);
    }

    void savedAs(Path path) {
        file = Optional.of(path);
        saved = project;
        lastGesture = null;
        listener.run();
    }

    private void travel(Deque<Step> from, Deque<Step> to) {
        if (from.isEmpty()) {
            return;
        }
        Step step = from.pop();
        boolean inBoth = project.item(step.selection()).isPresent()
                && step.project().item(selection).isPresent();
        to.push(new Step(step.what(), project, inBoth ? step.selection() : selection));
        project = step.project();
        selection = project.item(step.selection()).isPresent() ? step.selection() : Project.SETTINGS;
        lastGesture = null;
        listener.run();
    }

    private static String firstItem(Project project) {
        return Stream.of(Project.Group.STUDIES, Project.Group.CANALS, Project.Group.STRUCTURES, Project.Group.SECTIONS)
                .flatMap(group -> project.items(group).stream())
                .map(Node::id)
                .findFirst()
                .orElse(Project.SETTINGS);
    }
}

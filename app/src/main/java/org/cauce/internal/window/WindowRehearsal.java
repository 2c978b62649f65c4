package org.cauce.internal.window;

import java.awt.Component;
import java.awt.Container;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import javax.swing.SwingUtilities;
import org.cauce.internal.app.Installation;
import org.cauce.internal.engine.Edits;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.internal.file.FileException;
import org.cauce.internal.file.ProjectFile;
import org.cauce.platform.text.Language;

/** Opens projects in a window that has no display, types in them and paints them, so that Java links the code that a user will need. */
public final class WindowRehearsal {
    private final Workbench window;
    private final BufferedImage screen = new BufferedImage(1366, 768, BufferedImage.TYPE_INT_RGB);

    private WindowRehearsal(Installation installation) {
        new Preferences(installation.userFolder()).set("separator", "point");
        window = new Workbench(installation, Optional.of(Language.ES), () -> {});

        window.root().setSize(screen.getWidth(), screen.getHeight());
        window.start(Optional.empty());
    }

    /**
     * Java must be headless. Returns the kinds of item that it edited.
     *
     * @param installation with a user's folder that may be thrown away
     */
    public static List<String> run(Installation installation, List<Path> projects)
            throws InterruptedException, ExecutionException, FileException {
        WindowRehearsal rehearsal = onEventThread(() -> new WindowRehearsal(installation));
        try {
            rehearsal.paint();
            Set<String> seen = new HashSet<>();
            List<String> edited = new ArrayList<>();
            for (Path project : projects) {
                edited.addAll(rehearsal.work(new Session(ProjectFile.read(project), Optional.of(project)), seen));
            }
            return edited;
        } finally {
            rehearsal.window.recovery().close(true);
            SwingUtilities.invokeLater(rehearsal.window.live()::close);
        }
    }

    /** On one item of each kind that has not been seen yet. */
    private List<String> work(Session session, Set<String> seen) throws InterruptedException, ExecutionException {
        List<String> edited = new ArrayList<>();
        act(() -> window.show(Optional.of(session)));
        for (Project.Group group : Project.Group.values()) {
            for (Node item : session.project().items(group)) {
                if (seen.add(item.name() + item.attribute("canal").isPresent())) {
                    act(() -> session.select(item.id()));
                    onEventThread(Executors.callable(() -> drag(session)));
                    if (type(session)) {
                        edited.add(item.name());
                    }
                }
            }
        }
        return edited;
    }

    private boolean type(Session session) throws InterruptedException, ExecutionException {
        Optional<Typist> typist = onEventThread(() -> Typist.in(window.root()));
        if (typist.isEmpty()) {
            return false;
        }
        Project before = onEventThread(session::project);
        onEventThread(Executors.callable(() -> {
            typist.get().begin();
            typist.get().press(0);
            typist.get().press(1);
        }));
        // Not awaited: its result would run the same code as the one that was just shown.
        paint();
        return !before.equals(onEventThread(session::project));
    }

    /** Works out the edit of each handle, and makes none. */
    private void drag(Session session) {
        window.live().shown().stream()
                .flatMap(shown -> shown.drawings().stream())
                .flatMap(drawing -> drawing.handles().stream())
                .map(handle -> handle.moveTo()
                        .apply(handle.vertical() ? handle.at().y() : handle.at().x()))
                .filter(move -> session.project().holds(Project.Group.STUDIES, session.selection()))
                .forEach(move -> Edits.apply(window.registry(), session.project(), session.selection(), move));
    }

    private void act(Runnable action) throws InterruptedException, ExecutionException {
        onEventThread(Executors.callable(action));
        while (onEventThread(() -> window.live().isAwaited())) {
            Thread.sleep(5);
        }
        paint();
    }

    private void paint() throws InterruptedException, ExecutionException {
        onEventThread(Executors.callable(() -> {
            layOut(window.root());
            Graphics2D g = screen.createGraphics();
            window.root().paint(g);
            g.dispose();
        }));
    }

    /** Swing does this only for what is on a display. */
    private static void layOut(Component part) {
        part.doLayout();
        if (part instanceof Container holder) {
            Arrays.stream(holder.getComponents()).forEach(WindowRehearsal::layOut);
        }
    }

    private static <T> T onEventThread(Callable<T> work) throws InterruptedException, ExecutionException {
        FutureTask<T> task = new FutureTask<>(work);
        SwingUtilities.invokeLater(task);
        return task.get();
    }
}

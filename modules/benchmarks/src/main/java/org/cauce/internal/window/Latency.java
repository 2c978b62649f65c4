package org.cauce.internal.window;

import java.awt.Toolkit;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import javax.swing.SwingUtilities;
import org.cauce.internal.app.Installation;
import org.cauce.internal.engine.Edits;
import org.cauce.internal.engine.ModuleRegistry;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.internal.file.ProjectFile;
import org.cauce.platform.report.Edit;
import org.cauce.platform.text.Language;

/**
 * Times a real window, from an edit to the painted result, for each study of the projects that it is given. The first line
 * is the time from the start of the process to the first result.
 */
public final class Latency {
    private static final int FIRST = 5;
    private static final int BETWEEN = 20;
    private static final int LATER = 21;

    /** About what a user takes to find a field, and between two keys. */
    private static final int LOOK_MILLIS = 2000;

    private static final int KEY_MILLIS = 150;

    private final Workbench window;

    private Latency(Workbench window) {
        this.window = window;
    }

    /** Takes project files, and is run from the root of the checkout. With -Ddrag=true the first handle of each drawing is moved. */
    public static void main(String[] files) throws Exception {
        Path home = Path.of("installer/target/cauce");
        CompletableFuture<ModuleRegistry> modules =
                CompletableFuture.supplyAsync(() -> ModuleRegistry.load(List.of(home.resolve("modules"))));
        Installation installation = new Installation(home, Files.createTempDirectory("cauce"), modules::join);
        new Preferences(installation.userFolder()).set("separator", "point");
        Latency timer =
                new Latency(onEventThread(() -> new Workbench(installation, Optional.of(Language.EN), () -> {})));
        SwingUtilities.invokeAndWait(() -> timer.window.start(Optional.of(Path.of(files[0]))));
        timer.awaitPainted();
        System.out.printf(
                "first result: %d ms%n",
                java.lang.management.ManagementFactory.getRuntimeMXBean().getUptime());
        for (String file : files) {
            Session session = file.equals(files[0])
                    ? timer.window.session().orElseThrow()
                    : new Session(ProjectFile.read(Path.of(file)), Optional.empty());
            if (!file.equals(files[0])) {
                SwingUtilities.invokeAndWait(() -> timer.window.show(Optional.of(session)));
            }
            for (Node study : session.project().items(Project.Group.STUDIES)) {
                SwingUtilities.invokeAndWait(() -> session.select(study.id()));
                timer.awaitPainted();
                Optional<IntConsumer> edit = onEventThread(
                        () -> Boolean.getBoolean("drag") ? timer.drag(session, study.id()) : timer.typing());
                if (edit.isPresent()) {
                    double[] times = timer.millis(edit.get());
                    System.out.printf(
                            "%-28s %-14s first %5.1f ms, later %5.1f ms%n",
                            Path.of(file).getFileName(),
                            study.id(),
                            median(times, 0, FIRST),
                            median(times, FIRST + BETWEEN, LATER));
                }
            }
        }
        System.exit(0);
    }

    /** Each key changes the last digit of the form's first number. */
    private Optional<IntConsumer> typing() {
        return Typist.in(window.root()).map(typist -> turn -> {
            if (turn == 0) {
                typist.begin();
            }
            typist.press(turn);
        });
    }

    /** To and fro, between 2 and 4 % further on, for neither of which the window has a result. */
    private Optional<IntConsumer> drag(Session session, String study) {
        return window.live().shown().orElseThrow().drawings().stream()
                .flatMap(drawing -> drawing.handles().stream())
                .filter(handle -> !handle.vertical())
                .findFirst()
                .map(handle -> i -> {
                    Edit move = handle.moveTo().apply(handle.at().x() * (i % 2 == 0 ? 1.02 : 1.04));
                    session.edit(
                            move.what(), handle, Edits.apply(window.registry(), session.project(), study, move), study);
                });
    }

    private double[] millis(IntConsumer edit) throws Exception {
        Thread.sleep(LOOK_MILLIS);
        double[] times = new double[FIRST + BETWEEN + LATER];
        for (int i = 0; i < times.length; i++) {
            int turn = i;
            Thread.sleep(KEY_MILLIS);
            long start = System.nanoTime();
            SwingUtilities.invokeAndWait(() -> edit.accept(turn));
            awaitPainted();
            times[i] = (System.nanoTime() - start) / 1e6;
        }
        return times;
    }

    private static double median(double[] times, int from, int count) {
        return Arrays.stream(times, from, from + count).sorted().toArray()[count / 2];
    }

    private void awaitPainted() throws Exception {
        while (!onEventThread(() -> window.live().shown().isPresent())) {
            Thread.sleep(1);
        }
        // Swing has queued its layout, which in turn queues the painting.
        SwingUtilities.invokeAndWait(() -> {});
        SwingUtilities.invokeAndWait(() -> Toolkit.getDefaultToolkit().sync());
    }

    private static <T> T onEventThread(java.util.concurrent.Callable<T> work) throws Exception {
        java.util.concurrent.FutureTask<T> task = new java.util.concurrent.FutureTask<>(work);
        SwingUtilities.invokeLater(task);
        return task.get();
    }
}

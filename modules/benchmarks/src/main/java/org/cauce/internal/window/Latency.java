package org.cauce.internal.window;

import java.awt.Toolkit;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.cauce.internal.app.Installation;
import org.cauce.internal.engine.ModuleRegistry;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.internal.file.ProjectFile;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Text;

/**
 * Times a real window, from an edit to the painted result, for each study of the projects that it is given. The first line
 * is the time from the start of the process to the first result.
 */
public final class Latency {
    private static final int WARM_UP = 25;
    private static final int EDITS = 21;

    private final Workbench window;

    private Latency(Workbench window) {
        this.window = window;
    }

    /** Takes project files, and is run from the root of the checkout. */
    public static void main(String[] files) throws Exception {
        Path home = Path.of("installer/target/cauce");
        Installation installation = new Installation(
                home, Files.createTempDirectory("cauce"), () -> ModuleRegistry.load(List.of(home.resolve("modules"))));
        Latency timer =
                new Latency(onEventThread(() -> new Workbench(installation, Optional.of(Language.EN), () -> {})));
        SwingUtilities.invokeAndWait(() -> timer.window.start(Optional.of(Path.of(files[0]))));
        timer.awaitPainted();
        System.out.printf(
                "first result: %d ms%n",
                java.lang.management.ManagementFactory.getRuntimeMXBean().getUptime());
        for (String file : files) {
            Session session = new Session(ProjectFile.read(Path.of(file)), Optional.empty());
            SwingUtilities.invokeAndWait(() -> timer.window.show(Optional.of(session)));
            for (Node study : session.project().items(Project.Group.STUDIES)) {
                System.out.printf(
                        "%-28s %-14s %5.1f ms%n",
                        Path.of(file).getFileName(), study.id(), timer.medianMillis(session, study.id()));
            }
        }
        System.exit(0);
    }

    /** The notes are what is edited: every study has them, and any edit computes it afresh. */
    private double medianMillis(Session session, String study) throws Exception {
        SwingUtilities.invokeAndWait(() -> session.select(study));
        double[] times = new double[WARM_UP + EDITS];
        for (int i = 0; i < times.length; i++) {
            String notes = Integer.toString(i);
            Thread.sleep(120);
            long start = System.nanoTime();
            SwingUtilities.invokeAndWait(() -> session.edit(
                    Text.literal(""), session.project().edit(study, item -> item.withNotes(notes)), study));
            awaitPainted();
            times[i] = (System.nanoTime() - start) / 1e6;
        }
        return Arrays.stream(times).skip(WARM_UP).sorted().toArray()[EDITS / 2];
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

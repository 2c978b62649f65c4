package org.cauce.internal.window;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.cauce.internal.engine.ModuleRegistry;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.References;
import org.cauce.internal.engine.Runner;
import org.cauce.internal.engine.SectionStore;
import org.cauce.internal.window.results.Shown;
import org.cauce.platform.report.Report;

/**
 * Keeps every item's outcome up to date, off the event thread and the selected item first. An outcome is filed with the
 * inputs that it came from, and is handed out only while they still hold. Call it on the event thread.
 */
final class LiveResults {
    /** What the tree shows for an item. */
    enum Status {
        PENDING,
        COMPUTED,
        WARNED,
        FAILED,
        CANCELLED
    }

    /** Only the selected item keeps its charts, and a section keeps nothing else but its status. */
    private record Filed(List<Node> inputs, Status status, Optional<Outcome> outcome) {}

    private record Job(String id, List<Node> inputs, boolean selected, Future<?> future) {}

    private record Prepared(String id, List<Node> inputs, Shown shown, boolean draft) {}

    private static final int PAUSE_MILLIS = 300;
    private static final double QUICK_SECONDS = 3;

    private final ModuleRegistry registry;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "cauce-results");
        thread.setDaemon(true);
        return thread;
    });
    private final Map<String, Filed> filed = new HashMap<>();
    private final Map<String, List<Node>> inputs = new HashMap<>();
    private final Deque<String> queue = new ArrayDeque<>();
    private Project project = Project.empty("");
    private final SectionStore sections = new SectionStore();
    private References references;
    private String selection = Project.SETTINGS;
    private Optional<Prepared> prepared = Optional.empty();
    private Optional<Job> job = Optional.empty();
    private Runnable listener = () -> {};
    private DoubleConsumer progress = fraction -> {};
    private int serial;
    private Future<?> rehearsal = CompletableFuture.completedFuture(true);

    LiveResults(ModuleRegistry registry) {
        this.registry = registry;
        this.references = new References(registry, project);
    }

    void onChange(Runnable changed, DoubleConsumer progressed) {
        listener = changed;
        progress = progressed;
    }

    void follow(Project current, String selected) {
        project = current;
        selection = selected;
        inputs.clear();
        filed.keySet().removeIf(id -> current.item(id).isEmpty());
        queue.clear();
        references = new References(registry, current);
        sections.keep(current);
        Stream.of(Project.Group.STUDIES, Project.Group.CANALS, Project.Group.STRUCTURES, Project.Group.SECTIONS)
                .flatMap(group -> current.items(group).stream())
                .map(Node::id)
                .forEach(queue::add);
        job.filter(running -> project.item(running.id()).isEmpty()
                        || !running.inputs().equals(inputsOf(running.id()))
                        || (!running.id().equals(selection) && shown().isEmpty()))
                .ifPresent(running -> stop());
        next();
    }

    Status status(String id) {
        return current(id).map(Filed::status).orElse(Status.PENDING);
    }

    /** A study's outcome, if it is up to date. */
    Optional<Outcome> outcome(String id) {
        return current(id).flatMap(Filed::outcome);
    }

    /** A study's report, if it has one that is up to date. */
    Optional<Report> report(String id) {
        return project.holds(Project.Group.STUDIES, id) && outcome(id).orElse(null) instanceof Outcome.Computed computed
                ? Optional.of(computed.report())
                : Optional.empty();
    }

    /** The selected item's result, if it is up to date. */
    Optional<Shown> shown() {
        return prepared.filter(
                        ready -> ready.id().equals(selection) && ready.inputs().equals(inputsOf(selection)))
                .map(Prepared::shown);
    }

    /** Whether the selected item's result is still being computed. */
    boolean isAwaited() {
        return shown().isEmpty()
                && job.filter(running -> !running.future().isDone()).isPresent();
    }

    /** Leaves the selected item uncomputed until its inputs change, or it is resumed. */
    void cancel() {
        filed.put(selection, new Filed(inputsOf(selection), Status.CANCELLED, Optional.empty()));
        stop();
        listener.run();
        next();
    }

    void resume() {
        filed.remove(selection);
        follow(project, selection);
        listener.run();
    }

    void close() {
        stop();
        worker.shutdownNow();
    }

    private Optional<Filed> current(String id) {
        return Optional.ofNullable(filed.get(id)).filter(entry -> entry.inputs().equals(inputsOf(id)));
    }

    private List<Node> inputsOf(String id) {
        return id.equals(Project.SETTINGS) ? List.of(project.root()) : inputs.computeIfAbsent(id, references::inputsOf);
    }

    private void stop() {
        // A draft must not be taken for the whole result when its inputs come back.
        prepared = prepared.filter(ready -> !ready.draft());
        job.ifPresent(running -> running.future().cancel(true));
        job = Optional.empty();
        serial++;
    }

    private void next() {
        // A tool's form needs the results of its study, and the tool itself may take long.
        project.item(selection)
                .filter(item -> job.isEmpty() && registry.isTool(item.name()))
                .flatMap(tool -> tool.attribute("study"))
                .filter(study -> project.holds(Project.Group.STUDIES, study)
                        && current(study).isEmpty())
                .ifPresent(this::start);
        if (job.isEmpty() && shown().isEmpty() && status(selection) != Status.CANCELLED) {
            start(selection);
        }
        while (job.isEmpty() && !queue.isEmpty()) {
            String id = queue.remove();
            if (current(id).isEmpty()) {
                start(id);
            }
        }
    }

    private void start(String id) {
        rehearsal.cancel(true);
        int mine = ++serial;
        boolean selected = id.equals(selection);
        Optional<Outcome> known = outcome(id);
        AtomicInteger reported = new AtomicInteger();
        Runner runner = new Runner(
                registry,
                project,
                fraction -> {
                    int percent = (int) (100 * fraction);
                    if (reported.getAndSet(percent) != percent) {
                        SwingUtilities.invokeLater(() -> {
                            if (mine == serial && id.equals(selection)) {
                                progress.accept(fraction);
                            }
                        });
                    }
                },
                sections);
        job = Optional.of(new Job(id, inputsOf(id), selected, worker.submit(() -> {
            if (selected && known.isEmpty()) {
                showDraft(runner, id, mine);
            }
            Outcome outcome = known.orElseGet(() -> runner.outcome(id));
            Shown shown = selected ? Shown.of(outcome) : new Shown(outcome, List.of(), List.of());
            SwingUtilities.invokeLater(() -> {
                if (mine == serial) {
                    finish(outcome, shown);
                }
            });
        })));
    }

    /** On the worker's thread. The rest waits for a pause in the typing. */
    private void showDraft(Runner runner, String id, int mine) {
        Outcome draft = runner.draft(id);
        if (runner.hasPostponed()) {
            Shown shown = Shown.of(draft);
            SwingUtilities.invokeLater(() -> {
                if (mine == serial) {
                    prepared = Optional.of(new Prepared(id, job.orElseThrow().inputs(), shown, true));
                    listener.run();
                }
            });
            pause();
        }
    }

    /** Counted from when the draft has been painted, which the search would slow. */
    private static void pause() {
        CountDownLatch painted = new CountDownLatch(1);
        SwingUtilities.invokeLater(() -> SwingUtilities.invokeLater(painted::countDown));
        try {
            painted.await();
            Thread.sleep(PAUSE_MILLIS);
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
    }

    /** Whether the selected item has a result that took little time, for code that had not been compiled yet. */
    boolean isQuick() {
        return shown().map(Shown::outcome).orElse(null) instanceof Outcome.Computed computed
                && computed.seconds() < QUICK_SECONDS;
    }

    /** Computes the selected item again and drops the result. Returns false, and does not, while there is other work. */
    boolean rehearse() {
        if (job.isPresent() || !rehearsal.isDone() || worker.isShutdown()) {
            return false;
        }
        Runner runner = new Runner(registry, project, fraction -> {}, sections);
        String id = selection;
        rehearsal = worker.submit(() -> Shown.of(runner.draft(id)));
        return true;
    }

    private void finish(Outcome outcome, Shown shown) {
        Job done = job.orElseThrow();
        job = Optional.empty();
        Status status = outcome instanceof Outcome.Computed computed
                        && !computed.report().isPartial()
                ? computed.report().warnings().isEmpty() ? Status.COMPUTED : Status.WARNED
                : Status.FAILED;
        filed.put(
                done.id(),
                new Filed(
                        done.inputs(),
                        status,
                        Optional.of(outcome).filter(kept -> project.holds(Project.Group.STUDIES, done.id()))));
        if (done.selected()) {
            prepared = Optional.of(new Prepared(done.id(), done.inputs(), shown, false));
        }
        next();
        listener.run();
    }
}

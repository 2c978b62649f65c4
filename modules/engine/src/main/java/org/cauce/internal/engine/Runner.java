package org.cauce.internal.engine;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.cauce.platform.CanalRef;
import org.cauce.platform.StructureRef;
import org.cauce.platform.StudyException;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** Computes the items of one project, each at most once. Use it from one thread; interrupting that thread cancels it. */
public final class Runner {
    /** Carries problems out through a module's code. */
    static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final transient List<Problem> problems;

        Stopped(List<Problem> problems) {
            super(null, null, false, false);
            this.problems = problems;
        }
    }

    private final ModuleRegistry registry;
    private final Project project;
    private final DoubleConsumer progress;
    private final SectionStore store;
    private final Map<String, Outcome> outcomes = new HashMap<>();
    private final Set<String> running = new HashSet<>();
    private boolean hurried;
    private boolean postponed;

    public Runner(ModuleRegistry registry, Project project) {
        this(registry, project, fraction -> {}, new SectionStore());
    }

    public Runner(ModuleRegistry registry, Project project, DoubleConsumer progress, SectionStore store) {
        this.registry = registry;
        this.project = project;
        this.progress = progress;
        this.store = store;
    }

    /**
     * The outcome of an item, or of the settings.
     *
     * @throws CancellationException if the thread was interrupted during a long run
     */
    public Outcome outcome(String id) {
        Outcome outcome = outcomes.get(id);
        if (outcome == null) {
            running.add(id);
            try {
                outcome = compute(id);
            } catch (Stopped stopped) {
                outcome = new Outcome.Failed(stopped.problems);
            } finally {
                running.remove(id);
            }
            outcomes.put(id, outcome);
        }
        return outcome;
    }

    /** An outcome that may lack its slow searches, for a user who is typing. {@link #outcome} then gives the whole one. */
    public Outcome draft(String id) {
        hurried = !registry.isTool(project.item(id).map(Node::name).orElse(""));
        postponed = false;
        try {
            return outcome(id);
        } finally {
            hurried = false;
            if (postponed) {
                outcomes.clear();
            }
        }
    }

    /** Whether the last draft left something out. */
    public boolean hasPostponed() {
        return postponed;
    }

    /** Only the study that was asked for may, since another would take its results as final. */
    boolean postpones() {
        boolean may = hurried && running.size() == 1;
        postponed |= may;
        return may;
    }

    /** A context for a module's starter. */
    ItemContext context(Suggestions suggestions) {
        return new ItemContext(this, registry, project, store, progress, suggestions);
    }

    boolean isRunning(String id) {
        return running.contains(id);
    }

    /** Whatever goes wrong in a module's code becomes a problem of its item. */
    static <T> T guarded(Binder binder, Supplier<T> work) {
        try {
            return work.get();
        } catch (Stopped | CancellationException e) {
            throw e;
        } catch (StudyException e) {
            throw new Stopped(List.of(binder.problem(e.code(), FieldPath.of(e.field()), e.reason())));
        } catch (RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError | AssertionError e) {
            Text reason =
                    Texts.COMMON.get("error.calculationFailed", e.getClass().getSimpleName() + ": " + e.getMessage());
            throw new Stopped(List.of(binder.problem("calculationFailed", FieldPath.ROOT, reason)));
        }
    }

    private Outcome compute(String id) {
        long start = System.nanoTime();
        ItemContext context = context(new Suggestions(project, "", ""));
        Binder binder = context.binder(id);
        Report report = guarded(
                binder,
                () -> project.groupOf(id)
                        .map(group -> switch (group) {
                            case SECTIONS ->
                                SectionReport.of(
                                        context.built(id).inputs(),
                                        context.built(id).section());
                            case STRUCTURES ->
                                StructureReport.of(context.structure(new StructureRef(id)), context.gravity());
                            case CANALS -> CanalReport.of(context.district(new CanalRef(id)), id);
                            case STUDIES -> study(project.item(id).orElseThrow(), context.bound(binder), context);
                        })
                        .orElseGet(() -> ProjectSummary.of(project)));
        return new Outcome.Computed(context.noted(report), (System.nanoTime() - start) / 1e9);
    }

    private Report study(Node study, Object inputs, ItemContext context) {
        Report own = registry.module(study).orElseThrow().compute(inputs, context);
        // A design tool tells the warnings of its studies in its own way.
        return WaterCheck.of(own, context.sectionsUsed(), context.criteria(), context.gravity())
                .warn(registry.isTool(study.name()) ? List.of() : context.inherited())
                .build();
    }
}

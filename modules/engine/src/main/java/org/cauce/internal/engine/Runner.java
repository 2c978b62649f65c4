package org.cauce.internal.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cauce.hydraulics.Section;
import org.cauce.platform.SectionRef;
import org.cauce.platform.StudyException;
import org.cauce.platform.StudyRef;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** Computes the items of one project, each at most once. Use it from one thread; interrupting that thread cancels it. */
public final class Runner {
    /** Carries problems out through a module's code. */
    private static final class Stopped extends RuntimeException {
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
    private final Map<String, Outcome> outcomes = new HashMap<>();
    private final Map<String, BuiltSection> sections = new HashMap<>();
    private final Set<String> running = new HashSet<>();

    public Runner(ModuleRegistry registry, Project project) {
        this(registry, project, fraction -> {});
    }

    public Runner(ModuleRegistry registry, Project project, DoubleConsumer progress) {
        this.registry = registry;
        this.project = project;
        this.progress = progress;
    }

    /**
     * The outcome of a study, a section or the settings.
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

    /** A module's starting inputs, as an element with no id. */
    Node starter(LoadedModule module, String sectionId) {
        return module.schema().write(module.module().starter(new Context(sectionId)));
    }

    private Outcome compute(String id) {
        long start = System.nanoTime();
        Context context = new Context("");
        Binder binder = binder(id);
        Report report = guarded(binder, () -> {
            if (id.equals(Project.SETTINGS)) {
                return ProjectSummary.of(project);
            }
            if (project.holds(Project.Group.SECTIONS, id)) {
                return SectionReport.of(
                        context.built(id).inputs(), context.built(id).section());
            }
            Object inputs = bound(binder);
            context.warnings.addAll(binder.warnings());
            String type = project.item(id).orElseThrow().name();
            Report own = registry.module(type).orElseThrow().compute(inputs, context);
            // A design tool tells the warnings of its studies in its own way.
            return WaterCheck.of(own, context.used.values(), context.gravity())
                    .warn(registry.isTool(type) ? List.of() : context.inherited())
                    .build();
        });
        return new Outcome.Computed(
                report.extend(Texts.COMMON).warn(List.copyOf(context.warnings)).build(),
                (System.nanoTime() - start) / 1e9);
    }

    private Binder binder(String id) {
        Node item = project.item(id).orElseThrow();
        return new Binder(project, id, registry.schemaOf(project, id).orElseThrow(() -> {
            String code = project.holds(Project.Group.SECTIONS, id) ? "unknownShape" : "moduleMissing";
            return new Stopped(List.of(new Problem(
                    code,
                    id,
                    FieldPath.ROOT,
                    Text.literal(item.title()),
                    Texts.COMMON.get("error." + code, item.name()))));
        }));
    }

    private static Object bound(Binder binder) {
        return binder.bind().orElseThrow(() -> new Stopped(binder.problems()));
    }

    /** Whatever goes wrong in a module's code becomes a problem of its item. */
    private static <T> T guarded(Binder binder, Supplier<T> work) {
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

    private final class Context implements ProjectContext {
        private final Set<Warning> warnings = new LinkedHashSet<>();
        private final Map<String, BuiltSection> used = new LinkedHashMap<>();
        private final Map<String, Report> sources = new LinkedHashMap<>();
        private final String suggestedSection;
        private final double gravity;

        Context(String suggestedSection) {
            Binder settings = binder(Project.SETTINGS);
            this.suggestedSection = suggestedSection;
            this.gravity = ((ProjectSettings) bound(settings)).gravity();
            warnings.addAll(settings.warnings());
        }

        @Override
        public ModuleRegistry registry() {
            return registry;
        }

        @Override
        public Project project() {
            return project;
        }

        @Override
        public double gravity() {
            return gravity;
        }

        @Override
        public Section section(SectionRef reference) {
            return built(reference.id()).section();
        }

        @Override
        public OptionalDouble datum(SectionRef reference) {
            return built(reference.id()).inputs() instanceof SurveyedInputs survey
                    ? OptionalDouble.of(survey.datum())
                    : OptionalDouble.empty();
        }

        @Override
        public SectionRef suggestedSection() {
            return new SectionRef(suggestedSection);
        }

        @Override
        public Report report(StudyRef reference) {
            if (running.contains(reference.id())) {
                throw StudyException.of(
                        Texts.COMMON,
                        "cycle",
                        "",
                        project.item(reference.id()).orElseThrow().title());
            }
            Outcome outcome = outcome(reference.id());
            if (outcome instanceof Outcome.Failed failed) {
                throw new Stopped(failed.problems());
            }
            Report report = ((Outcome.Computed) outcome).report();
            sources.put(reference.id(), report);
            return report;
        }

        @Override
        public void progress(double fraction) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            progress.accept(fraction);
        }

        /** The warnings of the studies that were used, each under its own code. Those of a rating are also {@code inRating}. */
        List<Warning> inherited() {
            Presentation plain = Presentation.plain(Language.EN);
            Set<String> own = warnings.stream()
                    .map(warning -> warning.message().in(plain))
                    .collect(Collectors.toSet());
            List<Warning> all = new ArrayList<>();
            sources.forEach((id, source) -> {
                Map<Text, Text> messages = new HashMap<>();
                for (Warning warning : source.warnings()) {
                    if (!own.contains(warning.message().in(plain))) {
                        Text message = messages.computeIfAbsent(
                                warning.message(),
                                told -> Texts.COMMON.get(
                                        "warning.inRating",
                                        project.item(id).orElseThrow().title(),
                                        told));
                        Warning passed = new Warning(warning.code(), message, warning.severity());
                        all.add(passed);
                        source.table("rating").ifPresent(rating -> all.add(passed.alsoAs("inRating")));
                    }
                }
            });
            return all;
        }

        BuiltSection built(String id) {
            BuiltSection built = sections.computeIfAbsent(id, unbuilt -> {
                Binder binder = binder(id);
                SectionInputs inputs = (SectionInputs) bound(binder);
                return new BuiltSection(
                        project.item(id).orElseThrow(),
                        inputs,
                        guarded(binder, () -> inputs.build(gravity)),
                        binder.warnings());
            });
            warnings.addAll(built.warnings());
            used.put(id, built);
            return built;
        }
    }
}

package org.cauce.internal.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.cauce.hydraulics.Section;
import org.cauce.hydraulics.internal.profile.EnergyCurves;
import org.cauce.platform.CanalRef;
import org.cauce.platform.DesignCriteria;
import org.cauce.platform.SectionRef;
import org.cauce.platform.SectionSize;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.StructureRef;
import org.cauce.platform.StudyException;
import org.cauce.platform.StudyRef;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.internal.canal.CanalContext;
import org.cauce.platform.internal.canal.CanalContext.DropSite;
import org.cauce.platform.internal.canal.District;
import org.cauce.platform.report.CanalWater;
import org.cauce.platform.report.Edit;
import org.cauce.platform.report.Rating;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** What one item asks of its project while it is computed, and the warnings that come with those things. */
final class ItemContext implements ProjectContext, CanalContext {
    /** A jet elsewhere in a canal, or an operator's table, changes nothing in a study that only reads levels or a law. */
    private static final Set<String> NOT_INHERITED = Set.of("fastJet", "tableForOneTailwater");

    private final Runner runner;
    private final ModuleRegistry registry;
    private final Project project;
    private final SectionStore store;
    private final DoubleConsumer progress;
    private final Suggestions suggestions;
    private final double gravity;
    private final DesignCriteria criteria;
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private final List<Edit> offers = new ArrayList<>();
    private final Map<String, BuiltSection> used = new LinkedHashMap<>();
    private final Map<String, StructureDesign> structures = new HashMap<>();
    private final Map<String, Report> sources = new LinkedHashMap<>();

    ItemContext(
            Runner runner,
            ModuleRegistry registry,
            Project project,
            SectionStore store,
            DoubleConsumer progress,
            Suggestions suggestions) {
        this.runner = runner;
        this.registry = registry;
        this.project = project;
        this.store = store;
        this.progress = progress;
        this.suggestions = suggestions;
        ProjectSettings settings = (ProjectSettings) bound(binder(Project.SETTINGS));
        this.gravity = settings.gravity();
        this.criteria = settings.criteria();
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
    public SectionStore store() {
        return store;
    }

    @Override
    public double gravity() {
        return gravity;
    }

    @Override
    public String titleOf(String id) {
        return project.item(id).orElseThrow().title();
    }

    @Override
    public Section section(SectionRef reference) {
        return built(reference.id()).section();
    }

    @Override
    public Map<SectionRef, EnergyCurves> curves(Collection<SectionRef> sections) {
        Map<SectionRef, BuiltSection> built = new HashMap<>();
        sections.forEach(section -> built.computeIfAbsent(section, unbuilt -> built(unbuilt.id())));
        return (built.size() > 32 ? built.entrySet().parallelStream() : built.entrySet().stream())
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().curves()));
    }

    @Override
    public OptionalDouble datum(SectionRef reference) {
        return built(reference.id()).inputs() instanceof SurveyedInputs survey
                ? OptionalDouble.of(survey.datum())
                : OptionalDouble.empty();
    }

    @Override
    public StructureDesign structure(StructureRef reference) {
        StructureDesign design = structures.get(reference.id());
        if (design == null) {
            Binder binder = binder(reference.id());
            Object inputs = bound(binder);
            design = Runner.guarded(
                    binder,
                    () -> registry.structure(
                                    project.item(reference.id()).orElseThrow().name())
                            .orElseThrow()
                            .design(inputs, this));
            structures.put(reference.id(), design);
        }
        return design;
    }

    @Override
    public District district(CanalRef reference) {
        return new DistrictBuilder(this, new References(registry, project).joinedTo(reference.id()))
                .build(reference.id());
    }

    @Override
    public SectionRef suggestedSection() {
        return new SectionRef(suggestions.section());
    }

    @Override
    public CanalRef suggestedCanal() {
        return new CanalRef(suggestions.canal());
    }

    @Override
    public StructureRef suggestedStructure() {
        return new StructureRef(suggestions.structure());
    }

    @Override
    public SectionRef newPipe(double diameter) {
        return new SectionRef(suggestions.add(NewItems.pipe(suggestions.project(), diameter)));
    }

    @Override
    public Report report(StudyRef reference) {
        if (runner.isRunning(reference.id())) {
            throw StudyException.of(Texts.COMMON, "cycle", "", titleOf(reference.id()));
        }
        Outcome outcome = runner.outcome(reference.id());
        if (outcome instanceof Outcome.Failed failed) {
            throw new Runner.Stopped(failed.problems());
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

    Binder binder(String id) {
        Node item = project.item(id).orElseThrow();
        return new Binder(project, id, registry.schemaOf(project, id).orElseThrow(() -> {
            String code = project.holds(Project.Group.SECTIONS, id) ? "unknownShape" : "moduleMissing";
            return new Runner.Stopped(List.of(new Problem(
                    code,
                    id,
                    FieldPath.ROOT,
                    Text.literal(item.title()),
                    Texts.COMMON.get("error." + code, item.name()))));
        }));
    }

    /** The item's record. Its unusual values become warnings of this one. */
    Object bound(Binder binder) {
        Object inputs = binder.bind().orElseThrow(() -> new Runner.Stopped(binder.problems()));
        warnings.addAll(binder.warnings());
        return inputs;
    }

    BuiltSection built(String id) {
        BuiltSection built = used.get(id);
        if (built == null) {
            Node node = project.item(id).orElseThrow();
            built = store.get(node, gravity, () -> {
                Binder binder = binder(id);
                SectionInputs inputs = (SectionInputs) bound(binder);
                return Runner.guarded(binder, () -> new BuiltSection(node, gravity, inputs, binder.warnings()));
            });
            warnings.addAll(built.warnings());
            used.put(id, built);
        }
        return built;
    }

    Collection<BuiltSection> sectionsUsed() {
        return used.values();
    }

    /** Takes up the warnings and the offers that another item gave while it was read. */
    void note(String id, Report notes) {
        warnings.addAll(notes.warnings());
        notes.offers().forEach(offer -> offers.add(offer.in(id)));
    }

    /** A report with the warnings and the offers of all that it used. */
    Report noted(Report report) {
        Report.Builder noted = report.extend(Texts.COMMON).warn(List.copyOf(warnings));
        offers.forEach(noted::offer);
        return noted.build();
    }

    /** The warnings of the studies that were used, each under its own code. Those of a rating are also {@code inRating}. */
    List<Warning> inherited() {
        Presentation plain = Presentation.plain(Language.EN);
        Set<String> own =
                warnings.stream().map(warning -> warning.message().in(plain)).collect(Collectors.toSet());
        List<Warning> all = new ArrayList<>();
        sources.forEach((id, source) -> {
            Map<Text, Text> messages = new HashMap<>();
            for (Warning warning : source.warnings()) {
                if (!own.contains(warning.message().in(plain)) && !NOT_INHERITED.contains(warning.code())) {
                    Text message = messages.computeIfAbsent(
                            warning.message(), told -> Texts.COMMON.get("warning.inRating", titleOf(id), told));
                    Warning passed = new Warning(warning.code(), message, warning.severity());
                    all.add(passed);
                    if (source.output(Rating.class).isPresent()
                            || source.table("rating").isPresent()) {
                        all.add(passed.alsoAs("inRating"));
                    }
                }
            }
        });
        return all;
    }

    @Override
    public Optional<SectionSize> size(SectionRef reference) {
        return SectionSizes.of(built(reference.id()).inputs(), gravity);
    }

    @Override
    public DesignCriteria criteria() {
        return criteria;
    }

    @Override
    public OptionalDouble knownInflow(CanalRef reference) {
        List<String> joined = new References(registry, project).joinedTo(reference.id());
        return project.items(Project.Group.STUDIES).stream()
                .filter(study ->
                        study.attribute("canal").filter(joined::contains).isPresent())
                .flatMap(study -> study.children("flow").stream())
                .flatMapToDouble(
                        flow -> Codes.number(flow.attribute("discharge").orElse("")).stream())
                .filter(discharge -> discharge > 0)
                .findFirst();
    }

    @Override
    public boolean postpones() {
        return runner.postpones();
    }

    @Override
    public Optional<DropSite> suggestedDrop() {
        return Drops.unstudied(registry, project)
                .filter(drop -> runner.outcome(drop.study().id()) instanceof Outcome.Computed computed
                        && computed.report().output(CanalWater.class).isPresent())
                .findFirst();
    }
}

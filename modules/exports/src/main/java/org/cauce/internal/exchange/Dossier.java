package org.cauce.internal.exchange;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cauce.internal.engine.InputListing;
import org.cauce.internal.engine.ModuleRegistry;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.References;
import org.cauce.internal.engine.Runner;
import org.cauce.internal.engine.Schema;
import org.cauce.internal.tools.Tools;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** What an export is about: a project, and the outcomes of the studies to include, in order. */
public record Dossier(
        ModuleRegistry registry, Project project, Map<String, Outcome> outcomes, Presentation reader, String version) {
    static final Texts TEXTS = Texts.of(Dossier.class);

    public Dossier {
        outcomes = Collections.unmodifiableMap(new LinkedHashMap<>(outcomes));
    }

    /** The name of a study's or a section's kind. */
    public Text kindOf(Node item) {
        return registry.schemaOf(project, item.id()).map(Schema::label).orElse(Text.literal(item.name()));
    }

    public Optional<InputListing> inputsOf(String id) {
        return Tools.schemaOf(registry, project, id, this::reportOf)
                .map(schema -> InputListing.of(project, schema, project.item(id).orElseThrow()));
    }

    /** The canals, then the structures, then the sections that a study stands on. */
    public List<Node> partsOf(String id) {
        return new References(registry, project)
                .partsOf(id).stream()
                        .sorted(Comparator.comparing(
                                        (String part) -> project.groupOf(part).orElseThrow())
                                .reversed())
                        .map(part -> project.item(part).orElseThrow())
                        .toList();
    }

    /** "Section: Lined (Trapezoid)", or "Canal: Main". */
    public String headingOf(Node part) {
        return project.holds(Project.Group.SECTIONS, part.id())
                ? say("sectionNamed", part.title(), kindOf(part))
                : say("labelled", kindOf(part), part.title());
    }

    /** "Computed", "Warnings: 2", "Partial" or "No result". */
    public String status(String id) {
        if (!(outcomes.get(id) instanceof Outcome.Computed computed)) {
            return say("status.failed");
        }
        int warnings = computed.report().distinctWarnings().size();
        return say(
                computed.report().isPartial()
                        ? "status.partial"
                        : warnings == 0 ? "status.computed" : "status.warnings",
                warnings);
    }

    private Optional<Report> reportOf(String id) {
        Outcome outcome = outcomes.containsKey(id) ? outcomes.get(id) : new Runner(registry, project).outcome(id);
        return outcome instanceof Outcome.Computed computed ? Optional.of(computed.report()) : Optional.empty();
    }

    String say(String key, Object... arguments) {
        return TEXTS.get(key, arguments).in(reader);
    }
}

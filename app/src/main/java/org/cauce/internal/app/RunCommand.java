package org.cauce.internal.app;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cauce.internal.engine.ModuleRegistry;
import org.cauce.internal.engine.NewItems;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.References;
import org.cauce.internal.engine.Runner;
import org.cauce.internal.engine.SectionStore;
import org.cauce.internal.exchange.Dossier;
import org.cauce.internal.file.FileException;
import org.cauce.internal.pdf.Logo;
import org.cauce.internal.pdf.ReportOptions;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.report.Report;
import org.cauce.platform.text.Presentation;
import picocli.CommandLine.ParseResult;

/** {@code cauce run}: computes a project's studies, and prints or exports them. */
final class RunCommand {
    private final ModuleRegistry registry;
    private final Presentation reader;
    private final PrintWriter out;
    private final PrintWriter err;

    RunCommand(ModuleRegistry registry, Presentation reader, PrintWriter out, PrintWriter err) {
        this.registry = registry;
        this.reader = reader;
        this.out = out;
        this.err = err;
    }

    int run(Project read, ParseResult options) throws UsageException, FileException {
        ReportOptions layout = layout(options);
        Project project = read;
        for (String assignment : options.matchedOptionValue("--set", List.<String>of())) {
            project = Assignment.apply(registry, project, assignment);
        }
        List<String> chosen = options.matchedOptionValue("--study", List.of());
        List<String> ids = studies(project, chosen);
        Optional<NewItems.Added> tool = new ToolOptions(options).add(project, chosen);
        if (tool.isPresent()) {
            project = tool.get().project();
            ids = studies(project, List.of(tool.get().id()));
        }
        ProgressLine progress = new ProgressLine(err, System::nanoTime);
        Runner runner = new Runner(registry, project, progress, new SectionStore());
        Map<String, Outcome> outcomes = new LinkedHashMap<>();
        for (String id : ids) {
            progress.start(id);
            outcomes.put(id, runner.outcome(id));
            progress.finish();
        }
        Dossier dossier = new Dossier(registry, project, outcomes, reader, Installation.version());
        if (options.hasMatchedOption("--xlsx")) {
            Exports.workbook(dossier, options.matchedOption("--xlsx").getValue());
        }
        if (options.hasMatchedOption("--pdf")) {
            Exports.report(dossier, layout, options.matchedOption("--pdf").getValue());
        }
        if (options.hasMatchedOption("--dxf")) {
            Exports.drawings(dossier, options.matchedOption("--dxf").getValue());
        }
        if (options.hasMatchedOption("--json")) {
            JsonResult.write(dossier, out);
        } else {
            TextResult.write(dossier, out);
        }
        out.flush();
        return status(outcomes);
    }

    private static ReportOptions layout(ParseResult options) throws UsageException, FileException {
        Set<ReportOptions.Part> parts =
                new HashSet<>(options.hasMatchedOption("--contents") ? Set.of() : ReportOptions.USUAL.parts());
        for (String part : options.matchedOptionValue("--contents", "").split(",", -1)) {
            parts.addAll(
                    part.isBlank()
                            ? List.of()
                            : part.strip().equals("all")
                                    ? List.of(ReportOptions.Part.values())
                                    : List.of(choice("--contents", part, ReportOptions.Part.values())));
        }
        return new ReportOptions(
                parts,
                choice("--paper", options.matchedOptionValue("--paper", "letter"), ReportOptions.Paper.values()),
                options.hasMatchedOption("--logo")
                        ? Optional.of(Logo.read(options.matchedOption("--logo").getValue()))
                        : Optional.empty());
    }

    private static <T extends Enum<T>> T choice(String option, String given, T[] known) throws UsageException {
        return Arrays.stream(known)
                .filter(one -> one.name().equalsIgnoreCase(given.strip()))
                .findFirst()
                .orElseThrow(() -> new UsageException(
                        "badChoice",
                        option,
                        given,
                        Arrays.stream(known).map(Codes::of).collect(Collectors.joining(", "))));
    }

    private int status(Map<String, Outcome> outcomes) {
        List<String> faults = outcomes.values().stream()
                .flatMap(outcome ->
                        outcome instanceof Outcome.Failed failed ? failed.problems().stream() : Stream.empty())
                .map(problem -> TextResult.describe(problem, reader))
                .distinct()
                .toList();
        faults.forEach(fault -> err.println("cauce: " + fault));
        if (outcomes.isEmpty()) {
            err.println("cauce: " + Installation.TEXTS.get("noStudies").in(reader));
        }
        List<Report> partial = outcomes.values().stream()
                .flatMap(outcome ->
                        outcome instanceof Outcome.Computed computed ? Stream.of(computed.report()) : Stream.empty())
                .filter(Report::isPartial)
                .toList();
        partial.forEach(report ->
                err.println("cauce: " + report.warnings().get(0).message().in(reader)));
        return faults.isEmpty() && partial.isEmpty() ? Terminal.COMPUTED : Terminal.STUDY_FAILED;
    }

    /** In the project's order: all of them, or the chosen ones with those that they refer to. */
    private List<String> studies(Project project, List<String> chosen) throws UsageException {
        List<String> all =
                project.items(Project.Group.STUDIES).stream().map(Node::id).toList();
        Set<String> wanted = new HashSet<>();
        for (String id : chosen) {
            if (!all.contains(id)) {
                throw new UsageException("unknownStudy", id, String.join(", ", all));
            }
            wanted.addAll(new References(registry, project).closure(id));
        }
        return all.stream()
                .filter(id -> chosen.isEmpty() || wanted.contains(id))
                .toList();
    }
}

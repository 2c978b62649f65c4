package org.cauce.internal.window;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cauce.internal.app.Exports;
import org.cauce.internal.app.Installation;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.References;
import org.cauce.internal.engine.Runner;
import org.cauce.internal.exchange.Dossier;
import org.cauce.internal.file.FileException;
import org.cauce.internal.window.ui.Dialogs;
import org.cauce.internal.window.ui.Ui;

/** Exports all the studies, or the selected one and those that it uses. Each file is made in the background. */
record ExportCommands(Workbench window, FileCommands files) {
    private interface Writer {
        void write(Dossier dossier, Path file) throws FileException;
    }

    void workbook(boolean selectedOnly) {
        export(studies(selectedOnly), selectedOnly, "xlsx", Exports::workbook);
    }

    void report(boolean selectedOnly) {
        new ReportDialog(window, window.session().orElseThrow().project(), studies(selectedOnly))
                .ask()
                .ifPresent(choice -> export(
                        choice.studies(),
                        selectedOnly,
                        "pdf",
                        (dossier, file) -> Exports.report(dossier, choice.options(), file)));
    }

    /** Those of whatever is selected; or of every study, from the project's own page. */
    void drawings() {
        String selected = window.session().orElseThrow().selection();
        boolean all = selected.equals(Project.SETTINGS);
        export(all ? studies(false) : List.of(selected), !all, "dxf", Exports::drawings);
    }

    private List<String> studies(boolean selectedOnly) {
        Session session = window.session().orElseThrow();
        List<String> used = new References(window.registry(), session.project()).closure(session.selection());
        return session.project().items(Project.Group.STUDIES).stream()
                .map(Node::id)
                .filter(id -> !selectedOnly || used.contains(id))
                .toList();
    }

    private void export(List<String> ids, boolean selectedOnly, String extension, Writer writer) {
        Session session = window.session().orElseThrow();
        Project project = session.project();
        String name =
                selectedOnly ? project.item(session.selection()).orElseThrow().title() : FileCommands.baseName(session);
        Ui ui = window.ui();
        Dialogs.save(ui, window.frame(), files.nearExport(), name, extension).ifPresent(file -> {
            files.exported(file);
            Map<String, Optional<Outcome>> known =
                    ids.stream().collect(Collectors.toMap(id -> id, window.live()::outcome));
            window.inBackground(ui.say("status.exporting"), () -> {
                Runner runner = new Runner(window.registry(), project);
                Map<String, Outcome> outcomes = new LinkedHashMap<>();
                ids.forEach(id -> outcomes.put(
                        id, known.getOrDefault(id, Optional.empty()).orElseGet(() -> runner.outcome(id))));
                writer.write(
                        new Dossier(window.registry(), project, outcomes, ui.reader(), Installation.version()), file);
                return exported(project, outcomes, file);
            });
        });
    }

    private Workbench.Done exported(Project project, Map<String, Outcome> outcomes, Path file) {
        Ui ui = window.ui();
        List<String> failed = outcomes.entrySet().stream()
                .filter(entry -> !(entry.getValue() instanceof Outcome.Computed computed)
                        || computed.report().isPartial())
                .map(entry -> "•  " + project.item(entry.getKey()).orElseThrow().title())
                .toList();
        return failed.isEmpty()
                ? new Workbench.Done(ui.say("status.exported", file.toString()), Optional.empty())
                : new Workbench.Done(
                        ui.say("status.exportedWithFailures", file.toString(), failed.size()),
                        Optional.of(ui.say("export.failed", file.getFileName().toString(), String.join("\n", failed))));
    }
}

package org.cauce.internal.window;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.internal.engine.NewItems;
import org.cauce.internal.engine.Project;
import org.cauce.internal.file.FileException;
import org.cauce.internal.hecras.HecRasImport;
import org.cauce.internal.tables.CellGrid;
import org.cauce.internal.tables.ColumnSpec;
import org.cauce.internal.tables.Imported;
import org.cauce.internal.tables.SurveyImport;
import org.cauce.internal.tables.TableException;
import org.cauce.internal.tables.TableReader;
import org.cauce.internal.window.form.TablePreview;
import org.cauce.internal.window.ui.Clipboard;
import org.cauce.internal.window.ui.Dialogs;
import org.cauce.internal.window.ui.Ui;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.UnitSystem;

/** Imports a survey or a HEC-RAS model into the open project, as one undoable step, or else into a new one. */
record ImportCommands(Workbench window) {
    void survey() {
        Ui ui = window.ui();
        Dialogs.open(window.frame(), Optional.empty(), ui.say("filter.tables"), "csv", "txt", "tsv", "xlsx", "xls")
                .ifPresent(file -> {
                    try {
                        preview(CellGrid.read(file), false, file.getFileName().toString(), stem(file));
                    } catch (FileException e) {
                        Dialogs.fail(ui, window.frame(), e.reason());
                    }
                });
    }

    /** Imports the survey that is on the clipboard. */
    void paste() {
        Ui ui = window.ui();
        try {
            CellGrid grid = CellGrid.pasted(Clipboard.text());
            if (grid.lines().isEmpty()) {
                Dialogs.tell(ui, window.frame(), ui.say("paste.nothing"));
            } else {
                pasted(grid);
            }
        } catch (TableException e) {
            Dialogs.tell(ui, window.frame(), ui.sentence(e.reason()));
        }
    }

    void pasted(CellGrid grid) {
        preview(
                List.of(grid),
                true,
                window.ui().say("pastedSurvey"),
                window.ui().say("pastedSurvey"));
    }

    private void preview(List<CellGrid> grids, boolean pasted, String source, String name) {
        Ui ui = window.ui();
        new TablePreview<>(ui, grids, pasted, new Points(ui, name))
                .ask(window.frame(), source, ui.say("preview.import"))
                .ifPresent(choice -> add(source, name, choice.accepted()));
    }

    void hecRas() {
        Ui ui = window.ui();
        Dialogs.open(window.frame(), Optional.empty(), ui.say("filter.geometry"), numbered("g"))
                .ifPresent(file -> {
                    try {
                        model(file);
                    } catch (FileException e) {
                        Dialogs.fail(ui, window.frame(), e.reason());
                    }
                });
    }

    private void model(Path geometry) throws FileException {
        Ui ui = window.ui();
        HecRasImport model = new HecRasImport(geometry);
        Optional<UnitSystem> units = HecRasImport.units(geometry)
                .filter(HecRasImport.Units::stated)
                .map(HecRasImport.Units::system)
                .or(() -> switch (Dialogs.ask(
                        window.frame(), ui.say("ask.units"), ui.say("cancel"), ui.say("metres"), ui.say("feet"))) {
                    case 1 -> Optional.of(UnitSystem.SI);
                    case 2 -> Optional.of(UnitSystem.US);
                    default -> Optional.empty();
                });
        Optional<String> reach = units.flatMap(known -> model.reaches().size() == 1
                ? Optional.of(model.reaches().get(0))
                : Dialogs.pick(ui, window.frame(), ui.say("ask.reach"), model.reaches()));
        if (reach.isEmpty()) {
            return;
        }
        List<String> flowFiles = Arrays.stream(numbered("f"))
                .flatMap(ending -> Stream.of(ending, ending.toUpperCase(Locale.ROOT))
                        .map(cased -> stem(geometry) + "." + cased)
                        .filter(name -> Files.exists(geometry.resolveSibling(name)))
                        .limit(1))
                .toList();
        Optional<Path> flows = flowFiles.size() == 1
                ? Optional.of(geometry.resolveSibling(flowFiles.get(0)))
                : flowFiles.isEmpty()
                        ? Optional.empty()
                        : Dialogs.pick(ui, window.frame(), ui.say("ask.flows"), flowFiles)
                                .map(geometry::resolveSibling);
        if (flows.isPresent() || flowFiles.isEmpty()) {
            add(geometry.getFileName().toString(), stem(geometry), model.read(reach.get(), units.orElseThrow(), flows));
        }
    }

    private void add(String source, String name, Imported imported) {
        Session session = window.session().orElseGet(() -> new Session(Project.empty(name), Optional.empty()));
        boolean blank = Arrays.stream(Project.Group.values())
                .allMatch(group -> session.project().items(group).isEmpty());
        NewItems.Added added = imported.into(blank ? imported.withGravity(session.project()) : session.project());
        session.edit(Ui.TEXTS.get("edit.import", source), added.project(), added.id());
        window.show(Optional.of(session));
    }

    private static String[] numbered(String letter) {
        return IntStream.rangeClosed(1, 99)
                .mapToObj(number -> String.format(Locale.ROOT, "%s%02d", letter, number))
                .toArray(String[]::new);
    }

    private static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    }

    private record Points(Ui ui, String name) implements TablePreview.Purpose<Imported> {
        @Override
        public List<ColumnSpec> wanted() {
            return SurveyImport.COLUMNS;
        }

        @Override
        public List<String> columns(TableReader table) {
            return SurveyImport.columns(table, ui.reader(), Optional.empty());
        }

        @Override
        public Imported accept(TableReader.Read read) throws TableException {
            return SurveyImport.of(read, name, ui.reader(), OptionalDouble.empty());
        }

        @Override
        public List<Text> notes(Imported imported, TableReader.Read read) {
            return Stream.concat(
                            Stream.of(Ui.TEXTS.get(
                                    "preview.sections", imported.sections().size())),
                            imported.notes().stream())
                    .toList();
        }
    }
}

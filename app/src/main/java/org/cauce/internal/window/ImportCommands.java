package org.cauce.internal.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.internal.engine.NewItems;
import org.cauce.internal.engine.Project;
import org.cauce.internal.file.FileException;
import org.cauce.internal.hecras.HecRasImport;
import org.cauce.internal.hecras.RasFiles;
import org.cauce.internal.tables.CellGrid;
import org.cauce.internal.tables.ColumnSpec;
import org.cauce.internal.tables.Imported;
import org.cauce.internal.tables.InventoryImport;
import org.cauce.internal.tables.SurveyColumns;
import org.cauce.internal.tables.SurveyDrawings;
import org.cauce.internal.tables.SurveyImport;
import org.cauce.internal.tables.SurveyLayout;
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
        table((grids, file) -> preview(grids, false, file.getFileName().toString(), stem(file)));
    }

    void inventory() {
        Ui ui = window.ui();
        table((grids, file) -> new TablePreview<>(ui, grids, false, new Inventory(ui, stem(file), grids))
                .ask(window.frame(), file.getFileName().toString(), ui.say("preview.import"))
                .ifPresent(choice -> add(
                        file.getFileName().toString(),
                        stem(file),
                        choice.accepted().imported())));
    }

    private void table(BiConsumer<List<CellGrid>, Path> use) {
        Ui ui = window.ui();
        Dialogs.open(window.frame(), Optional.empty(), ui.say("filter.tables"), "csv", "txt", "tsv", "xlsx", "xls")
                .ifPresent(file -> {
                    try {
                        use.accept(CellGrid.read(file), file);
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
        new TablePreview<>(ui, SurveyLayout.tidy(grids), pasted, new Points(ui, name))
                .ask(window.frame(), source, ui.say("preview.import"))
                .ifPresent(choice -> add(source, name, choice.accepted().imported(OptionalDouble.empty())));
    }

    void hecRas() {
        Ui ui = window.ui();
        Dialogs.open(
                        window.frame(),
                        Optional.empty(),
                        ui.say("filter.geometry"),
                        Stream.of(Stream.of("prj"), numbered("p"), numbered("g"))
                                .flatMap(some -> some)
                                .toArray(String[]::new))
                .ifPresent(file -> {
                    try {
                        model(file);
                    } catch (FileException e) {
                        Dialogs.fail(ui, window.frame(), e.reason());
                    }
                });
    }

    private void model(Path source) throws FileException {
        Ui ui = window.ui();
        List<RasFiles> runs = RasFiles.namesOthers(source)
                ? RasFiles.named(source)
                : RasFiles.flowsBeside(source).stream()
                        .map(flows -> RasFiles.of(source, Optional.of(flows)))
                        .toList();
        List<String> titles = runs.stream().map(RasFiles::title).toList();
        Optional<RasFiles> files = runs.size() > 1
                ? Dialogs.pick(ui, window.frame(), ui.say("ask.flows"), titles)
                        .map(title -> runs.get(titles.indexOf(title)))
                : Optional.of(runs.isEmpty() ? RasFiles.of(source, Optional.empty()) : runs.get(0));
        if (files.isEmpty()) {
            return;
        }
        HecRasImport model = new HecRasImport(files.get());
        Optional<UnitSystem> units = files.get()
                .units()
                .filter(RasFiles.Units::stated)
                .map(RasFiles.Units::system)
                .or(() -> switch (Dialogs.ask(
                        window.frame(), ui.say("ask.units"), ui.say("cancel"), ui.say("metres"), ui.say("feet"))) {
                    case 1 -> Optional.of(UnitSystem.SI);
                    case 2 -> Optional.of(UnitSystem.US);
                    default -> Optional.empty();
                });
        if (units.isPresent()) {
            Imported imported = model.read(Optional.empty(), units.get(), ui.reader());
            add(source.getFileName().toString(), stem(source), imported);
            Dialogs.list(ui, window.frame(), source.getFileName().toString(), imported.notes());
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

    private static Stream<String> numbered(String letter) {
        return IntStream.rangeClosed(1, 99).mapToObj(number -> String.format(Locale.ROOT, "%s%02d", letter, number));
    }

    private static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    }

    private record Points(Ui ui, String name) implements TablePreview.Purpose<SurveyImport> {
        @Override
        public List<ColumnSpec> wanted() {
            return SurveyColumns.ALL;
        }

        @Override
        public List<String> columns(TableReader table) {
            return SurveyColumns.of(table, ui.reader(), Optional.empty());
        }

        @Override
        public SurveyImport accept(TableReader.Read read) throws TableException {
            return new SurveyImport(read, name, ui.reader());
        }

        @Override
        public List<Text> notes(SurveyImport survey, TableReader.Read read) {
            Imported imported = survey.imported(OptionalDouble.empty());
            return Stream.concat(
                            Stream.of(Ui.TEXTS.get(
                                    "preview.sections", imported.sections().size())),
                            imported.notes().stream())
                    .toList();
        }

        @Override
        public List<SurveyDrawings.View> views(SurveyImport survey) {
            return survey.views();
        }
    }

    /** The sheet that is shown has the user's choice of columns, and the others are read by their headings. */
    private record Inventory(Ui ui, String name, List<CellGrid> sheets)
            implements TablePreview.Purpose<InventoryImport> {
        @Override
        public List<ColumnSpec> wanted() {
            return InventoryImport.COLUMNS;
        }

        @Override
        public List<String> columns(TableReader table) {
            return InventoryImport.columns(table);
        }

        @Override
        public InventoryImport accept(TableReader.Read shown) throws TableException {
            List<TableReader.Read> reads = new ArrayList<>();
            for (CellGrid sheet : sheets) {
                reads.addAll(
                        sheet.name().equals(shown.sheet())
                                ? List.of(shown)
                                : InventoryImport.read(
                                        List.of(sheet), ui.reader(), Optional.empty(), new ArrayList<>()));
            }
            return new InventoryImport(reads, name, ui.reader());
        }

        @Override
        public List<Text> notes(InventoryImport inventory, TableReader.Read read) {
            return inventory.imported().notes();
        }

        @Override
        public List<SurveyDrawings.View> views(InventoryImport inventory) {
            return inventory.views();
        }
    }
}

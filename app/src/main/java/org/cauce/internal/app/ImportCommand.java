package org.cauce.internal.app;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.cauce.internal.file.FileException;
import org.cauce.internal.file.ProjectFile;
import org.cauce.internal.hecras.HecRasImport;
import org.cauce.internal.hecras.RasFiles;
import org.cauce.internal.tables.CellGrid;
import org.cauce.internal.tables.ColumnSpec;
import org.cauce.internal.tables.Imported;
import org.cauce.internal.tables.InventoryImport;
import org.cauce.internal.tables.SurveyColumns;
import org.cauce.internal.tables.SurveyImport;
import org.cauce.internal.tables.SurveyLayout;
import org.cauce.internal.tables.TableException;
import org.cauce.internal.tables.TableReader;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.UnitSystem;
import picocli.CommandLine.ParseResult;

/** {@code cauce import survey}, {@code inventory} and {@code hecras}. What was understood, assumed or left out goes to standard error. */
record ImportCommand(Presentation reader, ParseResult options, PrintWriter out, PrintWriter err) {
    void run() throws UsageException, FileException {
        String kind = options.matchedPositionalValue(0, "");
        if (!Set.of("survey", "inventory", "hecras").contains(kind)
                || !options.hasMatchedPositional(1)
                || !options.hasMatchedOption("-o")) {
            throw new UsageException("badImport");
        }
        Path source = options.matchedPositional(1).getValue();
        Path target = options.matchedOption("-o").getValue();
        if (Files.exists(target) && !options.hasMatchedOption("--force")) {
            throw new UsageException("exists", target.toString());
        }
        String name = String.valueOf(source.getFileName()).replaceFirst("\\.[^.]*$", "");
        Imported imported = kind.equals("survey")
                ? survey(source, name)
                : kind.equals("inventory") ? inventory(source, name) : model(source);
        ProjectFile.save(imported.alone(name), target);
        imported.notes().forEach(note -> err.println("cauce: " + note.in(reader)));
        long points = imported.sections().stream()
                .mapToLong(section -> section.children("point").size())
                .sum();
        out.println(Installation.TEXTS
                .get(
                        kind.equals("inventory") ? "importedCanals" : "imported",
                        target.toString(),
                        kind.equals("inventory")
                                ? imported.canals().size()
                                : imported.sections().size(),
                        (int) points)
                .in(reader));
    }

    private Imported survey(Path source, String name) throws UsageException, FileException {
        Optional<Character> decimal = decimal();
        OptionalDouble n = Codes.number(option("--n").orElse("").replace(',', '.'));
        if (option("--n").isPresent() && n.orElse(0) <= 0) {
            throw new UsageException("badNumber", "--n", option("--n").get());
        }
        TableReader table = new TableReader(sheet(SurveyLayout.tidy(CellGrid.read(source))), SurveyColumns.ALL);
        List<String> columns =
                option("--columns").isPresent() ? columns(table.width()) : SurveyColumns.of(table, reader, decimal);
        try {
            Imported imported = new SurveyImport(table.read(columns, reader, decimal, true), name, reader).imported(n);
            for (ColumnSpec column : SurveyColumns.ALL.stream()
                    .filter(one -> columns.contains(one.name()))
                    .toList()) {
                err.println("cauce: "
                        + Installation.TEXTS
                                .get("columnHolds", table.heading(columns.indexOf(column.name())), column.label())
                                .in(reader));
            }
            return imported;
        } catch (TableException e) {
            throw new FileException(source, Installation.TEXTS.get("seeImportHelp", e.reason()));
        }
    }

    private Imported inventory(Path source, String name) throws UsageException, FileException {
        List<CellGrid> sheets = CellGrid.read(source);
        List<Text> unused = new ArrayList<>();
        try {
            List<TableReader.Read> reads = InventoryImport.read(
                    option("--sheet").isPresent() ? List.of(sheet(sheets)) : sheets, reader, decimal(), unused);
            return new InventoryImport(reads, name, reader).imported();
        } catch (TableException e) {
            throw new FileException(source, e.reason());
        } finally {
            unused.forEach(note -> err.println("cauce: " + note.in(reader)));
        }
    }

    private Optional<Character> decimal() throws UsageException {
        return option("--decimal").isEmpty()
                ? Optional.empty()
                : Optional.of(choice("--decimal", List.of("point", "comma")).equals("point") ? '.' : ',');
    }

    /** The one that is named, or else the only one that looks like a survey. */
    private CellGrid sheet(List<CellGrid> sheets) throws UsageException {
        List<String> names = sheets.stream().map(CellGrid::name).toList();
        if (option("--sheet").isPresent()) {
            return sheets.get(names.indexOf(choice("--sheet", names)));
        }
        List<CellGrid> likely = sheets.stream()
                .filter(sheet -> sheets.size() == 1
                        || new TableReader(sheet, SurveyColumns.ALL).data().size() >= 3)
                .toList();
        if (likely.size() != 1) {
            throw new UsageException("whichSheet", String.join(", ", names));
        }
        sheets.stream()
                .filter(sheet -> !sheet.equals(likely.get(0)))
                .forEach(sheet -> err.println("cauce: "
                        + Installation.TEXTS.get("sheetUnused", sheet.name()).in(reader)));
        return likely.get(0);
    }

    private List<String> columns(int width) throws UsageException {
        List<String> given = Arrays.stream(option("--columns").orElseThrow().split(",", -1))
                .map(name -> name.strip().equals("-") ? "" : name.strip())
                .toList();
        if (given.size() > width
                || !given.stream()
                        .allMatch(name -> name.isEmpty()
                                || SurveyColumns.ALL.stream()
                                        .anyMatch(column -> column.name().equals(name)))) {
            throw new UsageException("badColumns", width);
        }
        return IntStream.range(0, width)
                .mapToObj(column -> column < given.size() ? given.get(column) : "")
                .toList();
    }

    private Imported model(Path source) throws UsageException, FileException {
        Optional<Path> flows = Optional.ofNullable(options.matchedOptionValue("--flow", null));
        RasFiles files = RasFiles.namesOthers(source) ? RasFiles.named(source).get(0) : RasFiles.of(source, flows);
        if (RasFiles.namesOthers(source) && flows.isPresent()) {
            files = String.valueOf(source).matches("(?i).*\\.prj")
                    ? RasFiles.of(files.geometry(), flows)
                    : new RasFiles(files.geometry(), flows, files.plan());
        }
        HecRasImport model = new HecRasImport(files);
        Optional<String> reach =
                option("--reach").isPresent() ? Optional.of(choice("--reach", model.reaches())) : Optional.empty();
        return model.read(reach, units(files.units()), reader);
    }

    private UnitSystem units(Optional<RasFiles.Units> found) throws UsageException {
        if (options.hasMatchedOption("--units")) {
            if (found.filter(units -> units.stated() && units.system() != reader.units())
                    .isPresent()) {
                throw new UsageException("unitsDisagree");
            }
            return reader.units();
        }
        RasFiles.Units units = found.orElseThrow(() -> new UsageException("whichUnits"));
        if (!units.stated()) {
            err.println("cauce: " + Installation.TEXTS.get("feetByDefault").in(reader));
        }
        return units.system();
    }

    private Optional<String> option(String name) {
        return Optional.ofNullable(options.matchedOptionValue(name, null));
    }

    private String choice(String name, List<String> known) throws UsageException {
        String given = option(name).orElseThrow();
        return known.stream()
                .filter(one -> one.replace(" ", "").equalsIgnoreCase(given.replace(" ", "")))
                .findFirst()
                .orElseThrow(() -> new UsageException("badChoice", name, given, String.join("; ", known)));
    }
}

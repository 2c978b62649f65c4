package org.cauce.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cauce.hydraulics.Point;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.Runner;
import org.cauce.internal.file.FileException;
import org.cauce.internal.file.ProjectFile;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The numbers in the workbook, the PDF and the drawings are those of the JSON, for every study of every sample. */
class ReadBackTest {
    private static final Presentation READER = Presentation.plain(Language.EN);
    private static final Pattern NUMBER = Pattern.compile("~?-?\\d+(?:\\.\\d+)?(?:e[-+]\\d+)?");

    /** A table's numbers from the JSON, in the units that are shown, row by row. */
    private record Expected(String name, List<List<Double>> rows) {}

    @TempDir
    Path folder;

    static List<Path> samples() {
        return Fixtures.files(Fixtures.ROOT.resolve("sample-projects/en"), ".cauce");
    }

    @ParameterizedTest
    @MethodSource("samples")
    void theWorkbookHoldsEveryRowOfEveryTableAndEveryValue(Path sample) throws Exception {
        Fixtures.Ran ran = Fixtures.cauce("run", sample, "--json", "--xlsx", folder.resolve("out.xlsx"));
        List<List<Double>> rows = new ArrayList<>();
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(folder.resolve("out.xlsx")))) {
            book.forEach(sheet -> sheet.forEach(row -> rows.add(StreamSupport.stream(row.spliterator(), false)
                    .filter(cell -> cell.getCellType() == CellType.NUMERIC)
                    .map(cell -> cell.getNumericCellValue() + 0.0)
                    .toList())));
        }

        reports(sample).forEach((id, report) -> {
            for (Expected table : tables(ran, id, report)) {
                assertThat(Collections.indexOfSubList(rows, table.rows()))
                        .as(table.name())
                        .isNotNegative();
            }
            report.listedValues().stream()
                    .filter(value -> value.datum() instanceof Datum.Amount)
                    .forEach(value -> assertThat(
                                    rows.contains(List.of(shown(ran.value(id, value.name()), value.datum()))))
                            .as("%s.%s", id, value.name())
                            .isTrue());
        });
    }

    /** A wide table is cut into parts, so each column is followed down the printed rows. */
    @ParameterizedTest
    @MethodSource("samples")
    void thePdfPrintsEveryTableRowByRowAndEveryHeadline(Path sample) throws Exception {
        for (Map.Entry<String, Report> study : reports(sample).entrySet()) {
            String id = study.getKey();
            Fixtures.Ran ran = Fixtures.cauce(
                    "run", sample, "--json", "--study", id, "--contents=tables", "--pdf", folder.resolve("out.pdf"));
            List<List<String>> lines = printedNumbers(folder.resolve("out.pdf"));

            for (Table table : listed(study.getValue())) {
                List<JsonObject> rows = ran.rows(id, table.name());
                for (Table.Column column :
                        table.columns().subList(0, Math.min(14, table.columns().size()))) {
                    List<Double> numbers = IntStream.range(0, rows.size())
                            .filter(row -> column.cells().get(row) instanceof Datum.Amount)
                            .mapToObj(row -> shown(
                                    rows.get(row).get(column.name()).getAsDouble(),
                                    column.cells().get(row)))
                            .toList();
                    assertThat(follows(lines, numbers))
                            .as("%s.%s.%s", id, table.name(), column.name())
                            .isTrue();
                }
            }
            study.getValue().headline().stream()
                    .filter(value -> value.datum() instanceof Datum.Amount
                            && !value.name().isEmpty())
                    .forEach(value -> assertThat(follows(
                                    lines, List.of(shown(ran.value(id, value.name()), value.datum()))))
                            .as("%s.%s", id, value.name())
                            .isTrue());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "canal-levantado, niveles, profiles, Water, level",
        "canal-levantado, niveles, profiles, Energy, head",
        "canal-levantado, niveles, profiles, Bed, bed",
        "jardin-hidraulico, revisado, profile, Water, level",
        "jardin-hidraulico, revisado, profile, Energy, head",
        "canal-16-km, tomas, profile, Start, initialLevel"
    })
    void aLongProfileDrawsTheLevelsOfItsTable(String sample, String id, String table, String line, String column)
            throws Exception {
        Fixtures.Ran ran = Fixtures.json(sample);
        List<Point> drawn = reports(Fixtures.sample(sample)).get(id).drawings().get(0).marks().stream()
                .flatMap(mark -> mark instanceof Mark.Line found
                                && found.name()
                                        .map(name -> name.in(READER))
                                        .orElse(found.ink() == Ink.GROUND ? "Bed" : "")
                                        .equals(line)
                        ? found.points().stream()
                        : Stream.empty())
                .toList();
        List<JsonObject> rows = ran.rows(id, table).stream()
                .filter(row ->
                        !row.has("discharge") || row.get("discharge").getAsDouble() == ran.value(id, "discharge"))
                .toList();

        assertThat(rows).hasSizeGreaterThan(20).allSatisfy(row -> {
            double x = row.get("x").getAsDouble();
            int after = IntStream.range(1, drawn.size())
                    .filter(i -> drawn.get(i).x() >= x - 1e-9)
                    .findFirst()
                    .orElseThrow();
            Point from = drawn.get(after - 1);
            Point to = drawn.get(after);
            double level = to.x() == from.x()
                    ? from.y()
                    : from.y() + (to.y() - from.y()) * (x - from.x()) / (to.x() - from.x());
            assertThat(level).as("at %s", x).isCloseTo(row.get(column).getAsDouble(), within(0.001));
        });
    }

    @Test
    void aMarkedCellIsMarkedEverywhereAndStaysANumber() throws Exception {
        Fixtures.Ran ran = Fixtures.cauce(
                "run",
                Fixtures.sample("tunel-alcantarilla"),
                "--json",
                "--study=prototipo",
                "--set=prototipo.ratings.to=70.25",
                "--xlsx",
                folder.resolve("out.xlsx"),
                "--contents=tables",
                "--pdf",
                folder.resolve("out.pdf"));
        long marked = ran.rows("prototipo", "operator").stream()
                .mapToLong(row -> row.getAsJsonArray("marked").size())
                .sum();

        assertThat(marked).isPositive();
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(folder.resolve("out.xlsx")))) {
            assertThat(StreamSupport.stream(book.spliterator(), false)
                            .flatMap(sheet -> StreamSupport.stream(sheet.spliterator(), false))
                            .flatMap(row -> StreamSupport.stream(row.spliterator(), false))
                            .filter(cell ->
                                    cell.getCellStyle().getDataFormatString().contains("*")))
                    .hasSize((int) marked)
                    .allMatch(cell -> cell.getCellType() == CellType.NUMERIC);
        }
        String printed = text(folder.resolve("out.pdf"));
        assertThat(Pattern.compile("\\* \\d").matcher(printed).results().count())
                .isEqualTo(marked);
        assertThat(printed).contains("not rely on it");
    }

    /** Whether some printed lines hold a column's numbers, one each and in order, to the digits that they print. */
    private static boolean follows(List<List<String>> lines, List<Double> column) {
        int row = 0;
        for (int line = 0; line < lines.size() && row < column.size(); line++) {
            double wanted = column.get(row);
            row += lines.get(line).stream().anyMatch(printed -> rounds(wanted, printed)) ? 1 : 0;
        }
        return row == column.size();
    }

    private static boolean rounds(double value, String printed) {
        if (printed.startsWith("~")) {
            return Math.abs(Double.parseDouble(printed.substring(1)) - value) <= 0.5 / 3600 + 1e-5;
        }
        BigDecimal number = new BigDecimal(printed);
        boolean digitsEnough = number.scale() > 0 || value == Math.rint(value) || Math.abs(value) > 1000;
        return digitsEnough
                && Math.abs(number.doubleValue() - value)
                        <= 0.5000001 * number.ulp().doubleValue();
    }

    private static List<List<String>> printedNumbers(Path pdf) throws IOException {
        return text(pdf)
                .lines()
                .map(line -> NUMBER.matcher(asDecimals(line))
                        .results()
                        .map(MatchResult::group)
                        .toList())
                .toList();
    }

    /** 1+200 becomes 1200.00, and 1:30 becomes ~1.5: hours, true to half a second. */
    private static String asDecimals(String line) {
        return Pattern.compile("(\\d+):(\\d\\d)(?::(\\d\\d))?")
                .matcher(line.replaceAll("(\\+\\d{3})(?![.\\d])", "$1.00").replaceAll("(\\d)\\+(\\d{3})", "$1$2"))
                .replaceAll(time -> String.format(
                        Locale.ROOT,
                        "~%.5f",
                        Integer.parseInt(time.group(1))
                                + Integer.parseInt(time.group(2)) / 60.0
                                + Integer.parseInt(Objects.toString(time.group(3), "0")) / 3600.0));
    }

    /** By a reader that shares no code with the writer. */
    private static String text(Path pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setSortByPosition(true);
            return stripper.getText(document);
        }
    }

    /** The report gives only the names, the order and the units. */
    private static List<Expected> tables(Fixtures.Ran ran, String id, Report report) {
        return listed(report).stream()
                .map(table -> {
                    List<JsonObject> rows = ran.rows(id, table.name());
                    return new Expected(
                            id + "." + table.name(),
                            IntStream.range(0, rows.size())
                                    .mapToObj(row -> table.columns().stream()
                                            .filter(column -> column.cells().get(row) instanceof Datum.Amount)
                                            .map(column -> shown(
                                                    rows.get(row)
                                                            .get(column.name())
                                                            .getAsDouble(),
                                                    column.cells().get(row)))
                                            .toList())
                                    .toList());
                })
                .toList();
    }

    /** Those that people are shown. */
    private static List<Table> listed(Report report) {
        return Stream.concat(report.keyTables().stream(), report.detailTables().stream())
                .toList();
    }

    private static double shown(double value, Datum like) {
        return READER.shown(value, ((Datum.Amount) like).measure().quantity()) + 0.0;
    }

    private static Map<String, Report> reports(Path sample) throws FileException {
        Project project = ProjectFile.read(sample);
        Runner runner = new Runner(Fixtures.REGISTRY, project);
        return project.items(Project.Group.STUDIES).stream()
                .collect(Collectors.toMap(Node::id, study -> ((Outcome.Computed) runner.outcome(study.id())).report()));
    }
}

package org.cauce.internal.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.Chunk;
import com.lowagie.text.Image;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfTemplate;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.internal.exchange.Dossier;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Warning;

/** The title block, each study's answer, the checks, the warnings and the signatures. */
record FirstPage(Dossier dossier, PdfPageWriter paper, List<ReportExport.Chapter> studies) {
    private static final int MOST_WARNINGS = 8;
    private static final float SIZE = 7.6f;

    void title(Optional<Logo> logo) throws IOException {
        Node root = dossier.project().root();
        PdfPTable head = paper.table(logo.isPresent() ? 74 : 99, logo.isPresent() ? 26 : 1);
        PdfPCell names = new PdfPCell();
        names.addElement(new Paragraph(paper.say("title"), paper.type().strong(11, PdfFonts.MUTED)));
        names.addElement(new Paragraph(
                24,
                paper.type().printable(dossier.project().name()),
                paper.type().strong(20, PdfFonts.ACCENT)));
        PdfPCell mark = new PdfPCell();
        if (logo.isPresent()) {
            Image image = logo.get().image();
            image.scaleToFit(0.25f * paper.width(), 52);
            mark = new PdfPCell(image, false);
            mark.setHorizontalAlignment(com.lowagie.text.Element.ALIGN_RIGHT);
        }
        for (PdfPCell cell : List.of(names, mark)) {
            cell.setBorder(Rectangle.BOTTOM);
            cell.setBorderColor(PdfFonts.ACCENT);
            cell.setPaddingLeft(0);
            cell.setPaddingBottom(9);
            head.addCell(cell);
        }
        paper.add(head);
        List<Map.Entry<String, String>> block = new ArrayList<>();
        for (String name : List.of("client", "author", "date", "revision")) {
            root.attribute(name)
                    .or(() -> Optional.of(LocalDate.now(ZoneId.systemDefault()).toString())
                            .filter(today -> name.equals("date")))
                    .ifPresent(value -> block.add(Map.entry(paper.say(name), value)));
        }
        dossier.inputsOf(Project.SETTINGS).stream()
                .flatMap(listing -> listing.values().stream())
                .filter(value -> value.name().equals("gravity"))
                .forEach(value ->
                        block.add(Map.entry(paper.say("gravity"), value.datum().in(paper.reader()))));
        paper.add(paper.runIn("", block));
        if (!root.notes().isBlank()) {
            paper.paragraph(root.notes(), paper.type().body(), 4, 2);
        }
    }

    void conclusions() {
        paper.chapter(paper.say("conclusions"), page -> {});
        PdfPTable table = paper.table(27, 52, 21);
        for (ReportExport.Chapter study : studies) {
            table.addCell(padded(paper.cell(study.title(), paper.type().strong(PdfFonts.SMALL, PdfFonts.INK), false)));
            PdfPCell answer = padded(paper.cell("", paper.type().body(), false));
            answer.setPhrase(paper.runIn(
                    "",
                    study.report()
                            .map(report -> new PdfTables(paper).pairs(report.headline(), false))
                            .orElse(List.of())));
            table.addCell(answer);
            table.addCell(padded(verdict(study)));
        }
        table.setSpacingBefore(4);
        paper.add(table);
        checks();
        warnings();
    }

    /** Returns a space for each one's page number */
    Deque<PdfTemplate> contents(List<String> chapters) {
        paper.heading(paper.say("contents"));
        int rows = (chapters.size() + 1) / 2;
        List<PdfTemplate> spaces = chapters.stream()
                .map(chapter -> paper.canvas().createTemplate(20, 10))
                .toList();
        PdfPTable table = paper.table(43, 5, 4, 43, 5);
        for (int cell = 0; cell < 5 * rows; cell++) {
            int column = cell % 5;
            int index = cell / 5 + (column > 2 ? rows : 0);
            boolean blank = column == 2 || index >= chapters.size();
            PdfPCell made = paper.cell(
                    blank || column % 3 == 1 ? "" : chapters.get(index),
                    paper.type().regular(PdfFonts.SMALL, PdfFonts.INK),
                    false);
            if (blank) {
                made.setBorder(0);
            } else if (column % 3 == 1) {
                made.setPhrase(new Phrase(new Chunk(Image.getInstance(spaces.get(index)), 0, -2)));
                made.setLeading(0, 0.9f);
            }
            table.addCell(made);
        }
        paper.addWhole(table);
        return new ArrayDeque<>(spaces);
    }

    void signatures() {
        PdfPTable signatures = paper.table(10, 2, 10);
        signatures.setSpacingBefore(44);
        String author = dossier.project()
                .root()
                .attribute("author")
                .map(name -> ": " + name)
                .orElse("");
        for (String label : List.of(paper.say("madeBy") + author, "", paper.say("checkedBy"))) {
            PdfPCell cell = paper.cell(label, paper.type().regular(PdfFonts.SMALL, PdfFonts.MUTED), false);
            cell.setBorder(label.isEmpty() ? 0 : Rectangle.TOP);
            cell.setBorderColor(PdfFonts.MUTED);
            signatures.addCell(cell);
        }
        paper.addWhole(signatures);
    }

    private PdfPCell verdict(ReportExport.Chapter study) {
        List<String> verdicts = study.criteria().stream()
                .flatMap(table -> table.column("verdict").cells().stream())
                .map(FirstPage::code)
                .toList();
        List<Warning.Severity> warned = study.report().stream()
                .flatMap(report -> report.distinctWarnings().stream())
                .map(Warning::severity)
                .toList();
        String key = study.report().isEmpty()
                ? "verdict.failed"
                : study.report().get().isPartial()
                        ? "verdict.partial"
                        : warned.contains(Warning.Severity.GRAVE)
                                ? "verdict.grave"
                                : verdicts.contains("notMet") || verdicts.contains("barrel")
                                        ? "verdict.notMet"
                                        : warned.contains(Warning.Severity.CAUTION)
                                                ? "verdict.caution"
                                                : verdicts.contains("local")
                                                        ? "verdict.local"
                                                        : verdicts.isEmpty() ? "verdict.computed" : "verdict.met";
        PdfPCell cell = paper.cell(paper.say(key), paper.type().regular(SIZE, PdfFonts.INK), false);
        cell.setBackgroundColor(
                key.matches(".*(met|computed)")
                        ? PdfFonts.GOOD
                        : key.matches(".*(caution|local)") ? PdfFonts.WARNING : PdfFonts.ERROR);
        return cell;
    }

    /** A row for each study, and a column for each criterion. */
    private void checks() {
        List<ReportExport.Chapter> checked =
                studies.stream().filter(study -> study.criteria().isPresent()).toList();
        Map<String, Datum> criteria = new LinkedHashMap<>();
        checked.forEach(study -> study.criteria()
                .orElseThrow()
                .column("criterion")
                .cells()
                .forEach(cell -> criteria.putIfAbsent(code(cell), cell)));
        if (checked.isEmpty()) {
            return;
        }
        paper.heading(paper.say("checks"));
        float[] widths = new float[criteria.size() + 1];
        Arrays.fill(widths, 73f / criteria.size());
        widths[0] = 27;
        PdfPTable table = paper.table(widths);
        table.setHeaderRows(1);
        Stream.concat(Stream.of(paper.say("study")), criteria.values().stream().map(name -> name.in(paper.reader())))
                .forEach(heading -> {
                    PdfPCell head = paper.cell(heading, paper.type().strong(SIZE, PdfFonts.ACCENT), false);
                    head.setBackgroundColor(PdfFonts.SHADE);
                    table.addCell(head);
                });
        for (ReportExport.Chapter study : checked) {
            table.addCell(padded(paper.cell(study.title(), paper.type().regular(SIZE, PdfFonts.INK), false)));
            criteria.keySet()
                    .forEach(criterion ->
                            table.addCell(padded(check(study.criteria().orElseThrow(), criterion))));
        }
        paper.add(table);
    }

    private PdfPCell check(Table criteria, String criterion) {
        int row = criteria.column("criterion").cells().stream()
                .map(FirstPage::code)
                .toList()
                .indexOf(criterion);
        if (row < 0) {
            return paper.cell("—", paper.type().regular(SIZE, PdfFonts.MUTED), false);
        }
        Function<String, Datum> cell = column -> criteria.column(column).cells().get(row);
        String place = Stream.of("canal", "x")
                .map(cell)
                .filter(datum -> !datum.equals(Datum.none()))
                .map(datum -> datum.in(paper.reader()))
                .collect(Collectors.joining(", "));
        PdfPCell made = paper.cell(
                paper.say(
                                "checked",
                                cell.apply("verdict"),
                                cell.apply("value").inColumn(paper.reader(), -1),
                                cell.apply("limit").inColumn(paper.reader(), -1))
                        + (place.isEmpty() ? "" : "\n" + place),
                paper.type().regular(SIZE, PdfFonts.INK),
                false);
        String verdict = code(cell.apply("verdict"));
        made.setBackgroundColor(
                verdict.equals("met") ? PdfFonts.GOOD : verdict.equals("local") ? PdfFonts.WARNING : PdfFonts.ERROR);
        return made;
    }

    /** The gravest first, and each once, with the chapters that have it. */
    private void warnings() {
        Map<Warning, List<String>> places = new LinkedHashMap<>();
        Map<String, Warning> first = new HashMap<>();
        for (ReportExport.Chapter study : studies) {
            study.warnings().stream()
                    .filter(warning -> warning.severity() != Warning.Severity.NOTE)
                    .forEach(warning -> places.computeIfAbsent(
                                    first.computeIfAbsent(warning.message().in(paper.reader()), absent -> warning),
                                    absent -> new ArrayList<>())
                            .add(study.number()));
        }
        if (!places.isEmpty()) {
            paper.heading(paper.say("warnings"));
        }
        places.keySet().stream()
                .sorted(Comparator.comparing(Warning::severity))
                .limit(MOST_WARNINGS)
                .forEach(warning -> paper.notice(
                        paper.say(
                                "inChapter", String.join(", ", requireNonNull(places.get(warning))), warning.message()),
                        ReportExport.colour(warning)));
        if (places.size() > MOST_WARNINGS) {
            paper.remark(paper.say("moreWarnings", places.size() - MOST_WARNINGS));
        }
    }

    private static PdfPCell padded(PdfPCell cell) {
        cell.setPaddingTop(1.5f);
        cell.setPaddingBottom(4.5f);
        return cell;
    }

    private static String code(Datum cell) {
        return cell instanceof Datum.Word word ? word.code() : "";
    }
}

package org.cauce.internal.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.Image;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfTemplate;
import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.engine.Project;
import org.cauce.internal.engine.Runner;
import org.cauce.internal.exchange.Dossier;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Texts;

/** Writes the calculation report: the title block and contents, a chapter for each study, and then the methods. */
public final class ReportExport {
    private static final Color WARNING = new Color(0xFFF4D6);
    private static final Color ERROR = new Color(0xFDE3E3);
    private static final int MOST_SECTIONS = 20;
    private static final int MOST_DRAWN_SECTIONS = 2;

    private final Dossier dossier;
    private final PdfPageWriter paper;
    private final PdfTables tables;
    private final PdfFigures figures;
    private final List<Node> studies;
    private final Deque<PdfTemplate> pageNumbers = new ArrayDeque<>();
    private final Map<String, Integer> listedSections = new HashMap<>();

    private ReportExport(Dossier dossier, PdfPageWriter paper) {
        this.dossier = dossier;
        this.paper = paper;
        this.tables = new PdfTables(paper);
        this.figures = new PdfFigures(paper);
        this.studies = dossier.outcomes().keySet().stream()
                .map(id -> dossier.project().item(id).orElseThrow())
                .toList();
    }

    public static void write(Dossier dossier, OutputStream out) throws IOException {
        try {
            ReportExport report = new ReportExport(dossier, new PdfPageWriter(dossier, out));
            report.cover();
            IntStream.range(0, report.studies.size()).forEach(report::study);
            report.methods();
            report.paper.close();
        } catch (com.lowagie.text.ExceptionConverter e) {
            throw e.getException() instanceof IOException cause ? cause : new IOException(e);
        }
    }

    private void cover() {
        Node root = dossier.project().root();
        paper.paragraph(paper.say("title"), paper.type().strong(12, PdfFonts.MUTED), 30, 0);
        paper.paragraph(dossier.project().name(), paper.type().strong(24, PdfFonts.ACCENT), 0, 14);
        PdfPTable block = paper.table(1, 3);
        BiConsumer<String, String> row = (label, value) -> {
            block.addCell(paper.cell(paper.say(label), paper.type().regular(10, PdfFonts.MUTED), false));
            block.addCell(paper.cell(value, paper.type().regular(10, PdfFonts.INK), false));
        };
        row.accept("project", dossier.project().name());
        Stream.of("client", "author")
                .forEach(name -> row.accept(name, root.attribute(name).orElse("")));
        row.accept(
                "date",
                root.attribute("date")
                        .orElse(LocalDate.now(ZoneId.systemDefault()).toString()));
        row.accept("revision", root.attribute("revision").orElse(""));
        row.accept("program", "Cauce " + dossier.version());
        dossier.inputsOf(Project.SETTINGS).stream()
                .flatMap(listing -> listing.values().stream())
                .filter(value -> value.name().equals("gravity"))
                .forEach(value -> row.accept("gravity", value.datum().in(paper.reader())));
        paper.add(block);
        notes(root);
        contents();
        paper.need(90);
        PdfPTable signatures = paper.table(10, 2, 10);
        signatures.setSpacingBefore(60);
        for (String label : List.of(paper.say("madeBy"), "", paper.say("checkedBy"))) {
            PdfPCell cell = paper.cell(label, paper.type().regular(PdfFonts.BODY, PdfFonts.MUTED), false);
            cell.setBorder(label.isEmpty() ? 0 : com.lowagie.text.Rectangle.TOP);
            cell.setBorderColor(PdfFonts.MUTED);
            signatures.addCell(cell);
        }
        paper.add(signatures);
    }

    private void contents() {
        paper.heading(paper.say("contents"));
        PdfPTable table = paper.table(48, 26, 20, 6);
        for (int i = 0; i <= studies.size(); i++) {
            boolean study = i < studies.size();
            table.addCell(paper.cell(
                    (i + 1) + ". " + (study ? studies.get(i).title() : paper.say("methods")),
                    paper.type().body(),
                    false));
            table.addCell(paper.cell(
                    study ? dossier.kindOf(studies.get(i)).in(paper.reader()) : "",
                    paper.type().regular(PdfFonts.BODY, PdfFonts.MUTED),
                    false));
            table.addCell(paper.cell(
                    study ? dossier.status(studies.get(i).id()) : "",
                    paper.type().regular(PdfFonts.BODY, PdfFonts.MUTED),
                    false));
            pageNumbers.add(paper.canvas().createTemplate(24, 11));
            PdfPCell number = paper.cell("", paper.type().body(), true);
            number.setImage(Image.getInstance(pageNumbers.getLast()));
            number.setPadding(2.5f);
            table.addCell(number);
        }
        paper.add(table);
    }

    private void chapter(int index, String title) {
        paper.chapter((index + 1) + ". " + title);
        paper.fill(pageNumbers.remove(), paper.page(), paper.type().body());
    }

    private void study(int index) {
        Node study = studies.get(index);
        Outcome outcome = requireNonNull(dossier.outcomes().get(study.id()));
        chapter(index, study.title());
        paper.remark(paper.say("methodIn", dossier.kindOf(study), studies.size() + 1));
        notes(study);
        if (outcome instanceof Outcome.Computed computed) {
            headline(computed.report());
            computed.report()
                    .distinctWarnings()
                    .forEach(warning -> paper.notice(
                            paper.say("warned", warning.message()),
                            warning.severity() == Warning.Severity.GRAVE ? ERROR : WARNING));
        } else {
            ((Outcome.Failed) outcome)
                    .problems()
                    .forEach(problem -> paper.notice(paper.say("failed", problem.message()), ERROR));
        }
        paper.heading(paper.say("inputs"));
        inputs(study);
        sections(index);
        if (outcome instanceof Outcome.Computed computed) {
            results(computed.report());
        }
    }

    private void headline(Report report) {
        if (report.headline().isEmpty()) {
            return;
        }
        float[] widths = new float[report.headline().size()];
        Arrays.fill(widths, 1);
        PdfPTable table = paper.table(widths);
        table.setSpacingBefore(6);
        report.headline()
                .forEach(value -> table.addCell(shaded(
                        paper.cell(
                                value.label().in(paper.reader()), paper.type().regular(8, PdfFonts.MUTED), false),
                        4,
                        0)));
        report.headline()
                .forEach(value -> table.addCell(shaded(
                        paper.cell(
                                value.datum().in(paper.reader()),
                                paper.type().strong(widths.length > 4 ? 10.5f : 13, PdfFonts.INK),
                                false),
                        0,
                        8)));
        paper.add(table);
    }

    private void sections(int chapter) {
        List<Node> sections = dossier.partsOf(studies.get(chapter).id());
        int others = (int) sections.stream()
                .filter(part -> !dossier.project().holds(Project.Group.SECTIONS, part.id()))
                .count();
        for (Node section : sections.subList(0, Math.min(others + MOST_SECTIONS, sections.size()))) {
            paper.subheading(dossier.headingOf(section));
            Integer earlier = listedSections.putIfAbsent(section.id(), chapter + 1);
            if (earlier != null) {
                paper.remark(paper.say("asInChapter", earlier));
                continue;
            }
            notes(section);
            inputs(section);
            if (others == 0
                    && sections.size() <= MOST_DRAWN_SECTIONS
                    && new Runner(dossier.registry(), dossier.project()).outcome(section.id())
                            instanceof Outcome.Computed drawn) {
                drawn.report().drawings().forEach(drawing -> figures.drawing(drawing, 210));
            }
        }
        if (sections.size() > others + MOST_SECTIONS) {
            paper.remark(paper.say("fewSections", MOST_SECTIONS, sections.size() - others));
        }
    }

    private void inputs(Node item) {
        dossier.inputsOf(item.id()).ifPresent(listing -> {
            tables.values(listing.values(), true);
            listing.tables().forEach(listed -> tables.table(listed.title(), listed.table(), true));
        });
    }

    private void results(Report report) {
        paper.heading(paper.say("results"));
        tables.values(report.listedValues(), false);
        report.drawings().forEach(drawing -> figures.drawing(drawing, 280));
        report.keyTables().forEach(table -> tables.table(table.title(), table, false));
        report.charts().forEach(figures::chart);
        report.detailTables().forEach(table -> tables.table(table.title(), table, false));
    }

    private void methods() {
        chapter(studies.size(), paper.say("methods"));
        Language language = paper.reader().language();
        Stream<String> common =
                listedSections.isEmpty() ? Stream.empty() : Texts.COMMON.page("sections", language).stream();
        Stream.concat(
                        common,
                        Stream.concat(
                                        studies.stream().map(Node::id),
                                        listedSections.keySet().stream().sorted())
                                .flatMap(id -> dossier.registry().kindOf(dossier.project(), id).stream())
                                .flatMap(kind -> kind.method(language).stream())
                                .distinct())
                .forEach(page -> PdfMethod.write(paper, page));
    }

    private void notes(Node item) {
        if (!item.notes().isBlank()) {
            paper.paragraph(item.notes(), paper.type().body(), 6, 5);
        }
    }

    private static PdfPCell shaded(PdfPCell cell, float top, float bottom) {
        cell.setBackgroundColor(PdfFonts.SHADE);
        cell.setBorder(0);
        cell.setPaddingLeft(8);
        cell.setPaddingTop(top);
        cell.setPaddingBottom(bottom);
        return cell;
    }
}

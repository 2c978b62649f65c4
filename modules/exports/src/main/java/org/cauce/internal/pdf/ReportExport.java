package org.cauce.internal.pdf;

import com.lowagie.text.pdf.PdfTemplate;
import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cauce.internal.engine.InputListing;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Outcome;
import org.cauce.internal.engine.Project;
import org.cauce.internal.exchange.Dossier;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Equation;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Warning;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Texts;
import org.cauce.platform.text.UnitSystem;

/** Writes the calculation report: a page of conclusions, the canals, a chapter for each study, and the annexes. */
public final class ReportExport {
    /** One study. */
    record Chapter(String number, Node study, Outcome outcome) {
        String title() {
            return number + ". " + study.title();
        }

        Optional<Report> report() {
            return outcome instanceof Outcome.Computed computed ? Optional.of(computed.report()) : Optional.empty();
        }

        Optional<Table> criteria() {
            return report().flatMap(report -> report.table("criteria"))
                    .filter(table -> table.rowCount() > 0
                            && table.columns().stream()
                                    .anyMatch(column -> column.name().equals("verdict")));
        }

        /** With the reasons why it has no result, if it has none. */
        List<Warning> warnings() {
            return report().map(Report::distinctWarnings)
                    .orElseGet(() -> ((Outcome.Failed) outcome)
                            .problems().stream()
                                    .map(problem -> new Warning(
                                            "failed",
                                            PdfPageWriter.TEXTS.get("failed", problem.message()),
                                            Warning.Severity.GRAVE))
                                    .toList());
        }
    }

    private final Dossier dossier;
    private final ReportOptions options;
    private final PdfPageWriter paper;
    private final PdfTables tables;
    private final PdfFigures figures;
    private final Annex annex;
    private final PartsChapter parts;
    private final List<Chapter> studies = new ArrayList<>();

    private ReportExport(Dossier dossier, ReportOptions options, PdfPageWriter paper) {
        this.dossier = dossier;
        this.options = options;
        this.paper = paper;
        tables = new PdfTables(paper);
        figures = new PdfFigures(paper);
        annex = new Annex(paper, options.has(ReportOptions.Part.TABLES));
        parts = new PartsChapter(
                dossier,
                paper,
                dossier.outcomes().keySet().stream()
                        .flatMap(id -> dossier.partsOf(id).stream())
                        .distinct()
                        .toList(),
                annex);
        dossier.outcomes()
                .forEach((id, outcome) -> studies.add(new Chapter(
                        Integer.toString(studies.size() + (hasParts() ? 2 : 1)),
                        dossier.project().item(id).orElseThrow(),
                        outcome)));
    }

    public static void write(Dossier dossier, ReportOptions options, OutputStream out) throws IOException {
        try {
            new ReportExport(dossier, options, new PdfPageWriter(dossier, options.paper(), out)).write();
        } catch (com.lowagie.text.ExceptionConverter e) {
            throw e.getException() instanceof IOException cause ? cause : new IOException(e);
        }
    }

    static Color colour(Warning warning) {
        return switch (warning.severity()) {
            case GRAVE -> PdfFonts.ERROR;
            case CAUTION -> PdfFonts.WARNING;
            case NOTE -> PdfFonts.SHADE;
        };
    }

    private void write() throws IOException {
        Map<String, Runnable> chapters = chapters();
        FirstPage first = new FirstPage(dossier, paper, studies);
        first.title(options.logo());
        first.conclusions();
        Deque<PdfTemplate> pageNumbers = first.contents(List.copyOf(chapters.keySet()));
        first.signatures();
        paper.newPage();
        chapters.forEach((title, body) -> {
            PdfTemplate space = pageNumbers.remove();
            paper.chapter(title, page -> paper.fill(space, page, paper.type().regular(PdfFonts.SMALL, PdfFonts.INK)));
            body.run();
        });
        paper.close();
    }

    private Map<String, Runnable> chapters() {
        Map<String, Runnable> chapters = new LinkedHashMap<>();
        if (hasParts()) {
            chapters.put(
                    "1. "
                            + paper.say(
                                    parts.parts().stream()
                                                    .allMatch(part ->
                                                            dossier.project().holds(Project.Group.SECTIONS, part.id()))
                                            ? "sections"
                                            : "works"),
                    () -> parts.write(figures, options.has(ReportOptions.Part.DRAWINGS)));
        }
        studies.forEach(study -> chapters.put(study.title(), () -> study(study)));
        List<String> methods = methods();
        if (!options.has(ReportOptions.Part.METHODS) && !methods.isEmpty()) {
            chapters.put(paper.say("sources"), () -> PdfMethod.writeSources(paper, methods));
        }
        Iterator<String> letters = List.of("A", "B", "C").iterator();
        if (options.has(ReportOptions.Part.TABLES)) {
            chapters.put(paper.say("annex", letters.next(), paper.say("longTables")), annex::write);
        }
        if (options.has(ReportOptions.Part.POINTS) && !parts.surveyed().isEmpty()) {
            chapters.put(paper.say("annex", letters.next(), paper.say("surveys")), () -> parts.writePoints(figures));
        }
        if (options.has(ReportOptions.Part.METHODS) && !methods.isEmpty()) {
            chapters.put(
                    paper.say("annex", letters.next(), paper.say("methods")),
                    () -> methods.forEach(page -> PdfMethod.write(paper, page, PdfFonts.BODY)));
        }
        return chapters;
    }

    private boolean hasParts() {
        return options.has(ReportOptions.Part.DATA) && !parts.parts().isEmpty();
    }

    private void study(Chapter chapter) {
        Node study = chapter.study();
        paper.need(110);
        paper.remark(dossier.kindOf(study).in(paper.reader()));
        if (!study.notes().isBlank()) {
            paper.paragraph(study.notes(), paper.type().body(), 2, 2);
        }
        dossier.inputsOf(study.id())
                .filter(listing -> options.has(ReportOptions.Part.DATA))
                .ifPresent(listing -> {
                    paper.heading(paper.say("inputs"));
                    tables.values(listing.values(), true);
                    annex.print(
                            chapter.title(),
                            listing.tables().stream()
                                    .filter(listed -> !listed.table().name().equals("omitted"))
                                    .toList(),
                            true);
                });
        List<Equation> equations = chapter.report()
                .filter(report -> options.has(ReportOptions.Part.EQUATIONS))
                .map(Report::equations)
                .orElse(List.of());
        if (!equations.isEmpty()) {
            paper.heading(paper.say(paper.reader().units() == UnitSystem.SI ? "calculation" : "calculationInSi"));
            PdfMethod.write(paper, equations);
        }
        paper.heading(paper.say("results"));
        chapter.report().ifPresent(report -> {
            tables.values(report.listedValues(), false);
            figures.add(figures(report));
            annex.print(
                    chapter.title(),
                    listed(report.keyTables().stream()
                            .filter(table -> options.has(ReportOptions.Part.TABLES)
                                    || chapter.criteria().isEmpty()
                                    || !table.name().equals("criteria"))),
                    listed(report.detailTables().stream()),
                    false);
        });
        chapter.warnings()
                .forEach(warning -> paper.notice(
                        paper.say(warning.severity() == Warning.Severity.NOTE ? "noted" : "warned", warning.message()),
                        colour(warning)));
        paper.need(0);
    }

    /** A study with no profile, or one through time, is told by its first chart as much as by its drawing. */
    private List<PdfFigures.Figure> figures(Report report) {
        boolean all = options.has(ReportOptions.Part.FIGURES);
        if (!all && !options.has(ReportOptions.Part.DRAWINGS)) {
            return List.of();
        }
        List<Drawing> drawings = report.drawings();
        boolean steadyProfile = drawings.stream()
                .anyMatch(drawing -> drawing.cuts().isPresent()
                        && drawing.frames().filter(Drawing.Frames::playable).isEmpty());
        return Stream.concat(
                        drawings.stream()
                                .filter(drawing -> all
                                        || drawing.equals(drawings.get(0))
                                        || (steadyProfile && (drawing.cuts().isPresent() || drawing.isSchematic())))
                                .map(figures::of),
                        report.charts().stream()
                                .limit(all ? Integer.MAX_VALUE : steadyProfile ? 0 : 1)
                                .map(figures::of))
                .toList();
    }

    private List<String> methods() {
        Language language = paper.reader().language();
        Stream<String> common =
                parts.parts().isEmpty() ? Stream.empty() : Texts.COMMON.page("sections", language).stream();
        return Stream.concat(
                        common,
                        Stream.concat(studies.stream().map(Chapter::study), parts.parts().stream())
                                .flatMap(item -> dossier.registry().kindOf(dossier.project(), item.id()).stream())
                                .flatMap(kind -> kind.method(language).stream()))
                .distinct()
                .toList();
    }

    private static List<InputListing.Listed> listed(Stream<Table> tables) {
        return tables.map(table -> new InputListing.Listed(table.title(), table))
                .toList();
    }
}

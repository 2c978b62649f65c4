package org.cauce.internal.pdf;

import com.lowagie.text.Chunk;
import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.cauce.internal.exchange.Dossier;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Texts;

/** Pages, written from the top down, each with a footer and its number. */
final class PdfPageWriter {
    static final Texts TEXTS = Texts.of(PdfPageWriter.class);
    private static final float MARGIN = 48;
    private static final int LONGEST_FOOTER = 70;
    private static final float HEADING_HEIGHT = 30;

    private final Document document;
    private final PdfWriter writer;
    private final PdfFonts type = new PdfFonts();
    private final Presentation reader;
    private final PdfTemplate total;

    /** Headings wait for what follows them, so that none is left at the foot of a page. */
    private final List<Runnable> headings = new ArrayList<>();

    private PdfOutline chapter;

    PdfPageWriter(Dossier dossier, ReportOptions.Paper paper, OutputStream out) throws IOException {
        document = new Document(
                paper == ReportOptions.Paper.A4 ? PageSize.A4 : PageSize.LETTER,
                MARGIN,
                MARGIN,
                MARGIN - 6,
                MARGIN + 2);
        reader = dossier.reader();
        writer = PdfWriter.getInstance(document, out);
        writer.setCloseStream(false);
        writer.setStrictImageSequence(true);
        String name = dossier.project().name();
        String footer =
                (name.length() > LONGEST_FOOTER ? name.substring(0, LONGEST_FOOTER) + "…" : name).replace('\n', ' ')
                        + " · Cauce " + dossier.version();
        writer.setPageEvent(new PdfPageEventHelper() {
            @Override
            public void onEndPage(PdfWriter pdf, Document ended) {
                footer(footer);
            }
        });
        document.addTitle(say("title") + ": " + name);
        document.addCreator("Cauce " + dossier.version());
        dossier.project().root().attribute("author").ifPresent(document::addAuthor);
        writer.setViewerPreferences(PdfWriter.PageModeUseOutlines);
        document.open();
        chapter = canvas().getRootOutline();
        total = canvas().createTemplate(30, 12);
    }

    PdfFonts type() {
        return type;
    }

    Presentation reader() {
        return reader;
    }

    PdfContentByte canvas() {
        return writer.getDirectContent();
    }

    float width() {
        return document.right() - document.left();
    }

    int page() {
        return writer.getPageNumber();
    }

    String say(String key, Object... arguments) {
        return TEXTS.get(key, arguments).in(reader);
    }

    void add(Element element) {
        if (!headings.isEmpty()) {
            need(60);
        }
        document.add(element);
    }

    /** Starts a new page unless there are so many points left on this one. */
    void need(float height) {
        if (writer.getVerticalPosition(true) - document.bottom() < height + HEADING_HEIGHT * headings.size()) {
            document.newPage();
        }
        headings.forEach(Runnable::run);
        headings.clear();
    }

    void newPage() {
        document.newPage();
    }

    /** @param onPage is told the page where it starts */
    void chapter(String title, IntConsumer onPage) {
        headings.add(() -> {
            chapter = bookmark(canvas().getRootOutline(), title);
            onPage.accept(page());
            document.add(spaced(title, type.strong(14, PdfFonts.ACCENT), 14, 2));
        });
    }

    void heading(String title) {
        headings.add(() -> {
            bookmark(chapter, title);
            document.add(spaced(title, type.strong(10.5f, PdfFonts.ACCENT), 7, 3));
        });
    }

    void subheading(String title) {
        headings.add(() -> document.add(spaced(title, type.strong(PdfFonts.BODY, PdfFonts.INK), 5, 2)));
    }

    private PdfOutline bookmark(PdfOutline parent, String title) {
        return new PdfOutline(
                parent, new PdfDestination(PdfDestination.FITH, writer.getVerticalPosition(false)), title, false);
    }

    /** Adds a table whole, on the next page if need be. */
    void addWhole(PdfPTable table) {
        table.setTotalWidth(width());
        table.setLockedWidth(true);
        need(Math.min(table.getTotalHeight() + table.spacingBefore() + 4, (document.top() - document.bottom()) / 2));
        document.add(table);
    }

    /** "Label value" for each pair, in one paragraph after an optional lead. */
    Paragraph runIn(String lead, List<Map.Entry<String, String>> pairs) {
        Paragraph line = spaced(lead.isEmpty() ? "" : lead + "  ", type.strong(PdfFonts.SMALL, PdfFonts.INK), 2, 2);
        for (int i = 0; i < pairs.size(); i++) {
            line.add(new Chunk(
                    type.printable((i == 0 ? "" : "  ·  ")
                            + (pairs.get(i).getKey().isEmpty()
                                    ? ""
                                    : pairs.get(i).getKey() + ": ")),
                    type.regular(PdfFonts.SMALL, PdfFonts.MUTED)));
            line.add(new Chunk(
                    type.printable(pairs.get(i).getValue()).replaceFirst("(?<=\\d) (?=[^\\p{Lu}\\s]{1,6}$)", "\u00A0"),
                    type.regular(PdfFonts.SMALL, PdfFonts.INK)));
        }
        return line;
    }

    void remark(String text) {
        paragraph(text, type.regular(PdfFonts.SMALL - 0.3f, PdfFonts.MUTED), 1, 2);
    }

    void paragraph(String text, Font font, float before, float after) {
        add(spaced(text, font, before, after));
    }

    private Paragraph spaced(String text, Font font, float before, float after) {
        Paragraph paragraph = new Paragraph(1.35f * font.getSize(), type.printable(text), font);
        paragraph.setSpacingBefore(before);
        paragraph.setSpacingAfter(after);
        return paragraph;
    }

    /** A tinted box across the page. */
    void notice(String text, Color ground) {
        PdfPTable box = table(1);
        PdfPCell cell = cell(text, type.regular(PdfFonts.SMALL, PdfFonts.INK), false);
        cell.setBackgroundColor(ground);
        cell.setBorder(Rectangle.NO_BORDER);
        cell.setPadding(4.5f);
        cell.setPaddingTop(1);
        box.addCell(cell);
        box.setSpacingBefore(1);
        addWhole(box);
    }

    PdfPTable table(float... widths) {
        PdfPTable table = new PdfPTable(widths);
        table.setWidthPercentage(100);
        table.setHorizontalAlignment(Element.ALIGN_LEFT);
        table.setSpacingAfter(2);
        return table;
    }

    PdfPCell cell(String text, Font font, boolean right) {
        PdfPCell cell = new PdfPCell(new Phrase(type.printable(text), font));
        cell.setLeading(0, 1.12f);
        cell.setHorizontalAlignment(right ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT);
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderColor(PdfFonts.RULE);
        cell.setBorderWidth(0.4f);
        cell.setPadding(3);
        cell.setPaddingTop(0);
        return cell;
    }

    /** Writes a number into a space that was left for it. */
    void fill(PdfTemplate space, int number, Font font) {
        ColumnText.showTextAligned(space, Element.ALIGN_LEFT, new Phrase(Integer.toString(number), font), 0, 2, 0);
    }

    void close() {
        document.newPage();
        fill(total, page() - 1, type.regular(7.5f, PdfFonts.MUTED));
        document.close();
    }

    private void footer(String text) {
        Font font = type.regular(7.5f, PdfFonts.MUTED);
        float y = MARGIN - 20;
        PdfContentByte canvas = canvas();
        canvas.saveState();
        canvas.setColorStroke(PdfFonts.RULE);
        canvas.setLineWidth(0.4f);
        canvas.moveTo(document.left(), y + 11);
        canvas.lineTo(document.right(), y + 11);
        canvas.stroke();
        canvas.restoreState();
        ColumnText.showTextAligned(
                canvas, Element.ALIGN_LEFT, new Phrase(type.printable(text), font), document.left(), y, 0);
        ColumnText.showTextAligned(
                canvas, Element.ALIGN_RIGHT, new Phrase(say("page", page()), font), document.right() - 14, y, 0);
        canvas.addTemplate(total, document.right() - 12, y - 2);
    }
}

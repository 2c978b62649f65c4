package org.cauce.internal.pdf;

import com.lowagie.text.Image;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfTemplate;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.cauce.internal.figures.ChartStyle;
import org.cauce.internal.figures.DrawingPainter;
import org.cauce.internal.figures.Pen;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Mark;
import org.cauce.platform.text.Text;

/** Drawings and charts as vectors, numbered through the report. */
final class PdfFigures {
    /** Points for each nominal pixel. */
    private static final float SCALE = 0.64f;

    /** In nominal pixels. */
    private static final int HEIGHT = 250;

    private final PdfPageWriter paper;
    private final Pen pen;
    private int count;

    PdfFigures(PdfPageWriter paper) {
        this.paper = paper;
        this.pen = new Pen(paper.reader(), false, paper.type().drawn(), 1);
    }

    /** A figure that has yet to be given its width. */
    record Figure(Text title, boolean wide, BiConsumer<Graphics2D, Dimension> paint) {}

    /** One with a long profile or a schematic needs the whole width. */
    Figure of(Drawing drawing) {
        return new Figure(
                drawing.fullTitle(),
                drawing.cuts().isPresent()
                        || drawing.isSchematic()
                        || drawing.marks().stream().anyMatch(Mark.Level.class::isInstance),
                (g, size) -> {
                    DrawingPainter painter = new DrawingPainter(pen, drawing, g);
                    painter.paint(painter.fit(size, false), size);
                });
    }

    Figure of(Chart chart) {
        return new Figure(
                chart.title(),
                true,
                (g, size) -> ChartStyle.of(pen, chart).draw(g, new Rectangle2D.Double(0, 0, size.width, size.height)));
    }

    /** Narrow ones go in pairs. */
    void add(List<Figure> figures) {
        for (int i = 0; i < figures.size(); ) {
            int count = i + 1 < figures.size()
                            && !figures.get(i).wide()
                            && !figures.get(i + 1).wide()
                    ? 2
                    : 1;
            List<Figure> row = figures.subList(i, i + count);
            PdfPTable table = count == 1 ? paper.table(1) : paper.table(1, 1);
            row.forEach(figure -> table.addCell(bare(new PdfPCell(picture(figure, paper.width() / count)))));
            row.forEach(figure -> table.addCell(bare(paper.cell(
                    paper.say("figure", ++this.count, figure.title()),
                    paper.type().regular(PdfFonts.SMALL - 0.3f, PdfFonts.MUTED),
                    false))));
            table.setSpacingBefore(4);
            paper.addWhole(table);
            i += count;
        }
    }

    /** Text is drawn as outlines, so that a figure needs no font of its own. */
    static Image vector(PdfPageWriter paper, float width, float height, Consumer<Graphics2D> paint) {
        PdfTemplate template = paper.canvas().createTemplate(width, height);
        Graphics2D g = template.createGraphicsShapes(width, height);
        paint.accept(g);
        g.dispose();
        return Image.getInstance(template);
    }

    private Image picture(Figure figure, float width) {
        return vector(paper, width, HEIGHT * SCALE, g -> {
            g.scale(SCALE, SCALE);
            figure.paint().accept(g, new Dimension((int) (width / SCALE), HEIGHT));
        });
    }

    private static PdfPCell bare(PdfPCell cell) {
        cell.setBorder(0);
        return cell;
    }
}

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
import java.util.stream.IntStream;
import org.cauce.internal.figures.ChartStyle;
import org.cauce.internal.figures.DrawingPainter;
import org.cauce.internal.figures.Pen;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.text.Text;

/** Drawings and charts as vectors, numbered through the report. */
final class PdfFigures {
    /** Points for each nominal pixel. */
    private static final float SCALE = 0.68f;

    private static final int MOST_FRAMES = 3;

    private final PdfPageWriter paper;
    private final Pen pen;
    private int count;

    PdfFigures(PdfPageWriter paper) {
        this.paper = paper;
        this.pen = new Pen(paper.reader(), false, paper.type().drawn(), 1);
    }

    /** With the first and the last of its frames, if it has them. */
    void drawing(Drawing drawing, int height) {
        Drawing.Frames frames = drawing.frames().orElse(new Drawing.Frames(1, 0, false, index -> drawing));
        IntStream.of(frames.shown(), frames.count() - 1, frames.playable() ? 0 : frames.count() / 2)
                .distinct()
                .limit(MOST_FRAMES)
                .sorted()
                .mapToObj(frames.frame())
                .forEach(frame -> figure(frame.fullTitle(), height, (g, size) -> {
                    DrawingPainter painter = new DrawingPainter(pen, frame, g);
                    painter.paint(painter.fit(size, false), size);
                }));
    }

    void chart(Chart chart) {
        figure(
                chart.title(),
                280,
                (g, size) -> ChartStyle.of(pen, chart).draw(g, new Rectangle2D.Double(0, 0, size.width, size.height)));
    }

    /** Text is drawn as outlines, so that a figure needs no font of its own. */
    static Image vector(PdfPageWriter paper, float width, float height, Consumer<Graphics2D> paint) {
        PdfTemplate template = paper.canvas().createTemplate(width, height);
        Graphics2D g = template.createGraphicsShapes(width, height);
        paint.accept(g);
        g.dispose();
        return Image.getInstance(template);
    }

    private void figure(Text title, int height, BiConsumer<Graphics2D, Dimension> paint) {
        Dimension size = new Dimension((int) (paper.width() / SCALE), height);
        PdfPCell picture = new PdfPCell(vector(paper, paper.width(), height * SCALE, g -> {
            g.scale(SCALE, SCALE);
            paint.accept(g, size);
        }));
        PdfPCell caption = paper.cell(
                paper.say("figure", ++count, title), paper.type().regular(PdfFonts.BODY - 1, PdfFonts.MUTED), false);
        PdfPTable figure = paper.table(1);
        for (PdfPCell cell : List.of(picture, caption)) {
            cell.setBorder(0);
            figure.addCell(cell);
        }
        figure.setKeepTogether(true);
        figure.setSpacingBefore(6);
        paper.add(figure);
    }
}

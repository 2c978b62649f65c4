package org.cauce.internal.pdf;

import com.lowagie.text.Chunk;
import com.lowagie.text.Font;
import com.lowagie.text.Image;
import com.lowagie.text.Paragraph;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import java.awt.Insets;
import java.util.List;
import java.util.stream.Collectors;
import org.cauce.platform.report.Equation;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.ListItem;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/** Typesets a method page. Code spans and fenced blocks are LaTeX. */
final class PdfMethod extends AbstractVisitor {
    /** Equations are laid out large and scaled down, because their sizes come in whole pixels. */
    private static final float ENLARGED = 8;

    private final PdfPageWriter paper;
    private final float size;
    private Paragraph line = new Paragraph();
    private Font font;

    private PdfMethod(PdfPageWriter paper, float size) {
        this.paper = paper;
        this.size = size;
        this.font = paper.type().regular(size, PdfFonts.INK);
    }

    static void write(PdfPageWriter paper, String markdown, float size) {
        Parser.builder().build().parse(markdown).accept(new PdfMethod(paper, size));
    }

    /** Each one's title on the left, and its numbers on the right. */
    static void write(PdfPageWriter paper, List<Equation> equations) {
        PdfPTable table = paper.table(33, 67);
        for (Equation equation : equations) {
            Image image = new PdfMethod(paper, PdfFonts.BODY)
                    .equation(formula(equation.latex(paper.reader()), TeXConstants.STYLE_DISPLAY));
            image.scalePercent(Math.min(82, 100 * (0.67f * paper.width() - 10) / image.getWidth()));
            PdfPCell title = paper.cell(
                    equation.title().in(paper.reader()),
                    paper.type().regular(PdfFonts.SMALL - 0.5f, PdfFonts.MUTED),
                    false);

            PdfPCell picture = new PdfPCell(image, false);
            picture.cloneNonPositionParameters(title);
            picture.setPadding(2);
            for (PdfPCell cell : List.of(title, picture)) {
                cell.setVerticalAlignment(com.lowagie.text.Element.ALIGN_MIDDLE);
                table.addCell(cell);
            }
        }
        paper.need(60);
        paper.add(table);
    }

    /** The items of the last list of some pages, each once. */
    static void writeSources(PdfPageWriter paper, List<String> pages) {
        write(
                paper,
                pages.stream()
                        .filter(page -> page.contains("\n## "))
                        .flatMap(page ->
                                page.substring(page.lastIndexOf("\n## ")).lines())
                        .filter(line -> line.startsWith("- "))
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining("\n")),
                PdfFonts.SMALL - 0.3f);
    }

    @Override
    public void visit(Heading heading) {
        line = new Paragraph();
        visitChildren(heading);
        if (heading.getLevel() == 1) {
            paper.heading(line.getContent());
        } else {
            paper.subheading(line.getContent());
        }
    }

    @Override
    public void visit(org.commonmark.node.Paragraph paragraph) {
        boolean listed = paragraph.getParent() instanceof ListItem;
        line = new Paragraph(1.35f * size, listed ? "•  " : "", font);
        line.setIndentationLeft(listed ? 14 : 0);
        line.setFirstLineIndent(listed ? -9 : 0);
        line.setSpacingAfter(listed ? 1 : 4);
        visitChildren(paragraph);
        paper.add(line);
    }

    @Override
    public void visit(FencedCodeBlock block) {
        Image equation = equation(formula(block.getLiteral().strip(), TeXConstants.STYLE_DISPLAY));
        equation.scalePercent(Math.min(100, 100 * (paper.width() - 20) / equation.getWidth()));
        equation.setAlignment(Image.MIDDLE);
        equation.setSpacingBefore(3);
        equation.setSpacingAfter(3);
        paper.add(equation);
    }

    @Override
    public void visit(Code code) {
        TeXIcon icon = formula(code.getLiteral(), TeXConstants.STYLE_TEXT);
        line.add(new Chunk(equation(icon), 0, -icon.getIconDepth() / ENLARGED));
    }

    @Override
    public void visit(Text text) {
        line.add(new Chunk(paper.type().printable(text.getLiteral()), font));
    }

    @Override
    public void visit(SoftLineBreak lineBreak) {
        line.add(new Chunk(" ", font));
    }

    @Override
    public void visit(Emphasis emphasis) {
        styled(emphasis, paper.type().italic(size));
    }

    @Override
    public void visit(StrongEmphasis emphasis) {
        styled(emphasis, paper.type().strong(size, PdfFonts.INK));
    }

    private void styled(org.commonmark.node.Node node, Font style) {
        font = style;
        visitChildren(node);
        font = paper.type().regular(size, PdfFonts.INK);
    }

    private static TeXIcon formula(String latex, int style) {
        TeXIcon icon = new TeXFormula(latex).createTeXIcon(style, 1.15f * PdfFonts.BODY * ENLARGED);
        icon.setInsets(new Insets(4, 4, 4, 4), true);
        icon.setForeground(PdfFonts.INK);
        return icon;
    }

    private Image equation(TeXIcon icon) {
        return PdfFigures.vector(paper, icon.getIconWidth() / ENLARGED, icon.getIconHeight() / ENLARGED, g -> {
            g.scale(1 / ENLARGED, 1 / ENLARGED);
            icon.paintIcon(null, g, 0, 0);
        });
    }
}

package org.cauce.internal.dxf;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.cauce.hydraulics.Point;
import org.cauce.platform.Starters;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Quantity;

/** Writes lines and words as DXF release 12, which every CAD program reads. Points are given in metres, and written in the reader's unit. */
final class DxfWriter {
    /** Where words stand about their point. */
    enum Anchor {
        LEFT(0),
        CENTRE(1),
        RIGHT(2);

        /** Its DXF code, which is also the half widths that lie left of the point. */
        final int halves;

        Anchor(int halves) {
            this.halves = halves;
        }
    }

    private static final int LONGEST_TEXT = 200;

    private final Presentation reader;
    private final StringBuilder entities = new StringBuilder();
    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();

    /** The length of each dashed line's dashes, by its name. Release 12 has no scale for a single line's pattern. */
    private final Map<String, Double> dashes = new TreeMap<>();

    DxfWriter(Presentation reader) {
        this.reader = reader;
    }

    /** @param dash the length of its dashes; 0 for a solid line */
    void line(Layer layer, List<Point> points, boolean closed, double dash) {
        if (points.size() < 2) {
            return;
        }
        start("POLYLINE", layer);
        if (dash > 0) {
            double round = Starters.step(dash, 1);
            String name = "DASHED_" + number(round).replace('.', '_');
            dashes.put(name, round);
            add(entities, 6, name);
        }
        // The flag 128 runs the dashes on through the vertices.
        add(entities, 66, 1, 10, 0, 20, 0, 30, 0, 70, closed ? 129 : 128);
        for (Point point : points) {
            start("VERTEX", layer);
            place(10, point);
        }
        start("SEQEND", layer);
    }

    void line(Layer layer, Point from, Point to) {
        start("LINE", layer);
        place(10, from);
        place(11, to);
    }

    void circle(Layer layer, Point centre, double radius) {
        start("CIRCLE", layer);
        place(10, centre);
        add(entities, 40, number(radius));
    }

    /** The point is halfway up the letters. Upright words read from the bottom up. */
    void text(Layer layer, Point at, double height, String words, Anchor anchor, boolean upright) {
        start("TEXT", layer);
        place(10, at);
        add(entities, 40, number(height), 1, escaped(words), 50, upright ? 90 : 0, 72, anchor.halves);
        place(11, at);
        add(entities, 73, 2);
    }

    void write(OutputStream out) throws IOException {
        StringBuilder head = new StringBuilder();
        addView(head);
        addLineTypes(head);
        addLayers(head);
        add(head, 0, "SECTION", 2, "ENTITIES");
        add(head.append(entities), 0, "ENDSEC", 0, "EOF");
        out.write(head.toString().getBytes(StandardCharsets.ISO_8859_1));
    }

    /** The header, and a first view that shows everything. */
    private void addView(StringBuilder head) {
        boolean empty = xs.getCount() == 0;
        Point low = empty ? new Point(0, 0) : new Point(xs.getMin(), ys.getMin());
        Point high = empty ? new Point(1, 1) : new Point(xs.getMax(), ys.getMax());
        add(head, 0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009", 9, "$DWGCODEPAGE", 3, "ANSI_1252");
        add(
                head,
                9,
                "$EXTMIN",
                10,
                number(low.x()),
                20,
                number(low.y()),
                30,
                0,
                9,
                "$EXTMAX",
                10,
                number(high.x()),
                20,
                number(high.y()),
                30,
                0,
                0,
                "ENDSEC");
        add(
                head, 0, "SECTION", 2, "TABLES", 0, "TABLE", 2, "VPORT", 70, 1, 0, "VPORT", 2, "*ACTIVE", 70, 0, 10, 0,
                20, 0, 11, 1, 21, 1);
        add(
                head,
                12,
                number((low.x() + high.x()) / 2),
                22,
                number((low.y() + high.y()) / 2),
                40,
                number(1.1 * Math.max(high.y() - low.y(), (high.x() - low.x()) / 1.6)),
                41,
                1.6,
                0,
                "ENDTAB");
    }

    private void addLineTypes(StringBuilder head) {
        add(
                head,
                0,
                "TABLE",
                2,
                "LTYPE",
                70,
                dashes.size() + 1,
                0,
                "LTYPE",
                2,
                "CONTINUOUS",
                70,
                0,
                3,
                "",
                72,
                65,
                73,
                0,
                40,
                0);
        dashes.forEach((name, dash) -> add(
                head,
                0,
                "LTYPE",
                2,
                name,
                70,
                0,
                3,
                "__ __",
                72,
                65,
                73,
                2,
                40,
                number(1.5 * dash),
                49,
                number(dash),
                49,
                number(-dash / 2)));
        add(head, 0, "ENDTAB");
    }

    private void addLayers(StringBuilder head) {
        add(
                head,
                0,
                "TABLE",
                2,
                "LAYER",
                70,
                Layer.values().length + 1,
                0,
                "LAYER",
                2,
                "0",
                70,
                0,
                62,
                7,
                6,
                "CONTINUOUS");
        for (Layer layer : Layer.values()) {
            add(head, 0, "LAYER", 2, layer.nameFor(reader), 70, 0, 62, layer.colour, 6, "CONTINUOUS");
        }
        add(
                head,
                0,
                "ENDTAB",
                0,
                "TABLE",
                2,
                "STYLE",
                70,
                1,
                0,
                "STYLE",
                2,
                "STANDARD",
                70,
                0,
                40,
                0,
                41,
                1,
                50,
                0,
                71,
                0,
                42,
                1,
                3,
                "arial.ttf",
                4,
                "",
                0,
                "ENDTAB",
                0,
                "ENDSEC");
    }

    private void start(String kind, Layer layer) {
        add(entities, 0, kind, 8, layer.nameFor(reader));
    }

    private void place(int code, Point point) {
        xs.accept(point.x());
        ys.accept(point.y());
        add(entities, code, number(point.x()), code + 10, number(point.y()), code + 20, 0);
    }

    private String number(double metres) {
        return BigDecimal.valueOf(reader.shown(metres, Quantity.LENGTH))
                .setScale(6, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A user's words stay words: whatever CAD would take for a code of its own, or Latin-1 lacks, is written by its number. */
    private static String escaped(String words) {
        StringBuilder safe = new StringBuilder();
        String plain = words.replaceAll("\\p{Cntrl}", " ").replace("%%", "%%%%%%");
        for (int i = 0; i < plain.length() && safe.length() < LONGEST_TEXT; i++) {
            char letter = plain.charAt(i);
            safe.append(
                    letter == '\\' || letter == '^' || letter > 0xFF || (letter > 0x7E && letter < 0xA0)
                            ? String.format(Locale.ROOT, "\\U+%04X", (int) letter)
                            : String.valueOf(letter));
        }
        return safe.toString();
    }

    /** Group codes and their values, in turn. */
    private static void add(StringBuilder file, Object... groups) {
        for (Object group : groups) {
            file.append(group).append("\r\n");
        }
    }
}

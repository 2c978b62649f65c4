package org.cauce.internal.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.Font;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.internal.engine.InputListing;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Value;
import org.cauce.platform.text.Presentation;

/** Values and tables on paper. Small tables stand side by side. A wide one is cut into parts that repeat its first columns, and no row is ever left out. */
record PdfTables(PdfPageWriter paper) {
    private static final int UNBROKEN_ROWS = 24;
    private static final float SIZE = 7.4f;
    private static final float PADDING = 8.5f;
    private static final float GAP = 14;
    private static final float WIDEST_WORDS = 210;

    /** Some columns of a table, as they are printed. */
    private record Block(
            String title,
            List<Table.Column> columns,
            Map<Table.Column, List<String>> cells,
            int rows,
            Optional<String> footnote) {}

    /** In three columns. Those of one part of an input, such as a boundary, share a line. An input keeps the digits that were typed. */
    void values(List<Value> values, boolean inputs) {
        Map<String, List<Map.Entry<String, String>>> groups = new LinkedHashMap<>();
        for (Map.Entry<String, String> pair : pairs(values, inputs)) {
            String[] label = pair.getKey().split(" › ", 2);
            groups.computeIfAbsent(label.length > 1 ? label[0] : "", absent -> new ArrayList<>())
                    .add(Map.entry(label[label.length - 1], pair.getValue()));
        }
        Optional.ofNullable(groups.remove("")).ifPresent(this::grid);
        groups.forEach((group, pairs) -> paper.add(paper.runIn(group, pairs)));
    }

    /** Each label with its value, of those that have one. */
    List<Map.Entry<String, String>> pairs(List<Value> values, boolean inputs) {
        Presentation reader = paper.reader();
        return values.stream()
                .filter(value -> !value.datum().equals(Datum.none()))
                .map(value -> Map.entry(
                        value.label().in(reader),
                        inputs && value.datum() instanceof Datum.Amount amount
                                ? reader.typed(amount.measure())
                                : value.datum().in(reader)))
                .toList();
    }

    void tables(List<InputListing.Listed> tables, boolean inputs) {
        List<Block> waiting = new ArrayList<>();
        for (InputListing.Listed listed : tables) {
            List<Block> blocks = blocks(listed, inputs);
            if (inputs && blocks.size() == 1 && blocks.get(0).columns().size() == 1) {
                Table.Column only = blocks.get(0).columns().get(0);
                paper.add(paper.runIn(
                        blocks.get(0).title(),
                        List.of(Map.entry(
                                heading(only),
                                String.join(
                                        "; ",
                                        requireNonNull(blocks.get(0).cells().get(only)))))));
            } else {
                waiting.addAll(blocks);
            }
        }
        while (!waiting.isEmpty()) {
            if (waiting.get(0).rows() > UNBROKEN_ROWS) {
                Block block = waiting.remove(0);
                paper.need(110);
                paper.add(table(block, (float) Math.min(paper.width(), 1.1 * width(block, true))));
            } else {
                shelf(waiting);
            }
        }
    }

    /** Takes the first block, and any later ones that fit beside it, or under one of those beside it. */
    private void shelf(List<Block> waiting) {
        List<List<Block>> stacks = new ArrayList<>(List.of(new ArrayList<>(List.of(waiting.remove(0)))));
        ToDoubleFunction<List<Block>> tight = stack ->
                stack.stream().mapToDouble(block -> width(block, false)).max().orElseThrow();
        ToIntFunction<List<Block>> height =
                stack -> stack.stream().mapToInt(block -> block.rows() + 4).sum();
        for (Iterator<Block> later = waiting.iterator(); later.hasNext(); ) {
            Block block = later.next();
            double spare = paper.width()
                    - stacks.stream()
                            .mapToDouble(stack -> tight.applyAsDouble(stack) + GAP)
                            .sum();
            int tallest = stacks.stream().mapToInt(height).max().orElseThrow();
            Optional<List<Block>> under = stacks.stream()
                    .filter(stack -> height.applyAsInt(stack) + block.rows() + 3 <= tallest
                            && width(block, false) <= tight.applyAsDouble(stack) + spare + GAP)
                    .findFirst();
            if (under.isPresent() || (block.rows() <= UNBROKEN_ROWS && width(block, false) <= spare)) {
                under.ifPresentOrElse(stack -> stack.add(block), () -> stacks.add(new ArrayList<>(List.of(block))));
                later.remove();
            }
        }
        ToDoubleFunction<List<Block>> roomy = stack -> stack.stream()
                .mapToDouble(block -> 1.08 * width(block, true))
                .max()
                .orElseThrow();
        double room = paper.width()
                - GAP * (stacks.size() - 1)
                - stacks.stream().mapToDouble(tight).sum();
        double share = Math.min(
                1,
                room
                        / (stacks.stream().mapToDouble(roomy).sum()
                                - stacks.stream().mapToDouble(tight).sum()));
        float[] widths = new float[stacks.size()];
        List<PdfPCell> cells = new ArrayList<>();
        for (int i = 0; i < widths.length; i++) {
            float width = (float) Math.min(
                    paper.width(),
                    (1 - share) * tight.applyAsDouble(stacks.get(i)) + share * roomy.applyAsDouble(stacks.get(i)));
            PdfPCell cell = blank();
            stacks.get(i).forEach(block -> cell.addElement(table(block, width)));
            cells.add(cell);
            widths[i] = i < widths.length - 1
                    ? width + GAP
                    : paper.width()
                            - (float) IntStream.range(0, i)
                                    .mapToDouble(before -> widths[before])
                                    .sum();
        }
        PdfPTable shelf = paper.table(widths);
        cells.forEach(shelf::addCell);
        paper.addWhole(shelf);
    }

    private void grid(List<Map.Entry<String, String>> pairs) {
        PdfPTable table = paper.table(32, 2, 32, 2, 32);
        int rows = (pairs.size() + 2) / 3;
        for (int cell = 0; cell < 5 * rows; cell++) {
            int index = cell % 5 / 2 * rows + cell / 5;
            if (cell % 5 % 2 == 1 || index >= pairs.size()) {
                table.addCell(blank());
                continue;
            }
            float value = Math.min(
                    0.62f, (float) (measure(pairs.get(index).getValue()) + PADDING + 2) / (0.32f * paper.width()));
            PdfPTable pair = new PdfPTable(new float[] {1 - value, value});
            pair.addCell(paper.cell(pairs.get(index).getKey(), paper.type().regular(SIZE, PdfFonts.MUTED), false));
            pair.addCell(paper.cell(pairs.get(index).getValue(), paper.type().regular(SIZE, PdfFonts.INK), true));
            PdfPCell holder = new PdfPCell(pair);
            holder.setBorder(0);
            table.addCell(holder);
        }
        paper.addWhole(table);
    }

    private List<Block> blocks(InputListing.Listed listed, boolean inputs) {
        Table table = listed.table();
        List<Table.Column> columns = table.columns().stream()
                .filter(column -> column.cells().stream().anyMatch(cell -> !cell.equals(Datum.none())))
                .toList();
        Map<Table.Column, List<String>> cells = new HashMap<>();
        for (Table.Column column : columns) {
            int decimals = inputs ? column.typedDecimals(paper.reader()) : column.decimals(paper.reader());
            cells.put(
                    column,
                    IntStream.range(0, table.rowCount())
                            .mapToObj(row -> column.shown(row, paper.reader(), decimals))
                            .toList());
        }
        List<List<Table.Column>> parts = parts(columns, cells);
        String title = listed.title().in(paper.reader());
        return IntStream.range(0, parts.size())
                .mapToObj(i -> new Block(
                        parts.size() == 1 ? title : paper.say("partOf", title, i + 1, parts.size()),
                        parts.get(i),
                        cells,
                        table.rowCount(),
                        table.footnote().filter(note -> i == parts.size() - 1).map(note -> note.in(paper.reader()))))
                .toList();
    }

    private List<List<Table.Column>> parts(List<Table.Column> columns, Map<Table.Column, List<String>> cells) {
        // Where the first columns repeat themselves, as a flow and a canal do, the next tells the rows apart.
        int keys = 1;
        while (keys < Math.min(3, columns.size() - 1)
                && columns.get(0).cells().size() > 1
                && columns.get(keys - 1)
                        .cells()
                        .get(0)
                        .equals(columns.get(keys - 1).cells().get(1))) {
            keys++;
        }
        List<List<Table.Column>> parts = new ArrayList<>();
        List<Table.Column> part = new ArrayList<>();
        for (Table.Column column : columns) {
            if (part.size() > keys && !fits(part, column, cells)) {
                parts.add(part);
                part = new ArrayList<>(columns.subList(0, keys));
            }
            part.add(column);
        }
        if (!part.isEmpty()) {
            parts.add(part);
        }
        if (parts.size() == 2) {
            // A lone column would otherwise take pages of its own.
            List<Table.Column> first = parts.get(0);
            while (part.size() + 1 < first.size() && fits(part, first.get(first.size() - 1), cells)) {
                part.add(keys, first.remove(first.size() - 1));
            }
        }
        return parts;
    }

    private boolean fits(List<Table.Column> part, Table.Column added, Map<Table.Column, List<String>> cells) {
        return Stream.concat(part.stream(), Stream.of(added))
                        .mapToDouble(one -> width(one, cells, false))
                        .sum()
                <= paper.width();
    }

    /** Its title is one of its header rows, so that no page parts them. */
    private PdfPTable table(Block block, float width) {
        double tight = columnsWidth(block, false);
        double share = Math.max(0, Math.min(1, (width - tight) / Math.max(1, columnsWidth(block, true) - tight)));
        List<Table.Column> columns = block.columns();
        float[] widths = new float[columns.size()];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = (float) ((1 - share) * width(columns.get(i), block.cells(), false)
                    + share * width(columns.get(i), block.cells(), true));
        }
        PdfPTable table = paper.table(widths);
        table.setTotalWidth(width);
        table.setLockedWidth(true);
        table.setHeaderRows(2);
        table.addCell(across(block.title(), paper.type().strong(PdfFonts.SMALL, PdfFonts.INK), widths.length, 4));
        for (Table.Column column : columns) {
            PdfPCell head = cell(heading(column), strong(), column, columns);
            head.setBackgroundColor(PdfFonts.SHADE);
            head.setVerticalAlignment(com.lowagie.text.Element.ALIGN_BOTTOM);
            table.addCell(head);
        }
        for (int row = 0; row < block.rows(); row++) {
            for (Table.Column column : columns) {
                table.addCell(cell(
                        requireNonNull(block.cells().get(column)).get(row),
                        paper.type().regular(SIZE, PdfFonts.INK),
                        column,
                        columns));
            }
        }
        block.footnote()
                .ifPresent(note ->
                        table.addCell(across(note, paper.type().regular(SIZE, PdfFonts.MUTED), widths.length, 1)));
        return table;
    }

    private double width(Block block, boolean roomy) {
        return Math.max(columnsWidth(block, roomy), Math.min(150, 1.1 * measure(block.title())));
    }

    private double columnsWidth(Block block, boolean roomy) {
        return block.columns().stream()
                .mapToDouble(column -> width(column, block.cells(), roomy))
                .sum();
    }

    /** With room, the heading is on one line; without, it wraps at its spaces, and so do long words. */
    private double width(Table.Column column, Map<Table.Column, List<String>> cells, boolean roomy) {
        String heading = heading(column);
        double head = roomy
                ? measure(heading)
                : Math.max(
                        measure(heading) / 2.4,
                        Arrays.stream(heading.split(" ", -1))
                                .mapToDouble(this::measure)
                                .max()
                                .orElse(0));
        double body = requireNonNull(cells.get(column)).stream()
                .distinct()
                .mapToDouble(this::measure)
                .max()
                .orElse(0);
        return PADDING
                + Math.max(Math.min(head, WIDEST_WORDS), Math.min(body, roomy ? 2 * WIDEST_WORDS : WIDEST_WORDS / 2));
    }

    private String heading(Table.Column column) {
        return paper.reader().heading(column.label(), column.quantity());
    }

    private double measure(String text) {
        return strong().getBaseFont().getWidthPoint(text, SIZE);
    }

    private Font strong() {
        return paper.type().strong(SIZE, PdfFonts.ACCENT);
    }

    /** Words must not run into the number on their left. */
    private PdfPCell cell(String text, Font font, Table.Column column, List<Table.Column> columns) {
        boolean words = column.holdsOnlyWords();
        PdfPCell cell = paper.cell(text, font, !words);
        if (words && !columns.get(0).equals(column)) {
            cell.setPaddingLeft(6);
            cell.setPaddingRight(0);
        }
        return cell;
    }

    private PdfPCell across(String text, Font font, int columns, float top) {
        PdfPCell cell = paper.cell(text, font, false);
        cell.setColspan(columns);
        cell.setBorder(0);
        cell.setPaddingLeft(0);
        cell.setPaddingTop(top);
        return cell;
    }

    private static PdfPCell blank() {
        PdfPCell cell = new PdfPCell();
        cell.setBorder(0);
        cell.setPadding(0);
        return cell;
    }
}

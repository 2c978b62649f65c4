package org.cauce.internal.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.cauce.internal.file.FileException;
import org.cauce.internal.file.TextFiles;
import org.cauce.platform.text.Text;

/**
 * The cells of a table, as they came. Rows that are wholly empty are left out.
 *
 * @param name of the sheet; empty for text
 * @param commas whether commas part its cells, so that a point must be its decimal separator
 * @param notes what was moved or left out to make one table of it
 */
public record CellGrid(String name, List<Line> lines, boolean commas, List<Text> notes) {
    static final int MOST_ROWS = 200_000;
    static final int MOST_COLUMNS = 200;

    /** What a workbook holds as a number is never read from its text. */
    public record Cell(String text, OptionalDouble number) {
        static final Cell EMPTY = new Cell("", OptionalDouble.empty());

        static Cell of(String text) {
            return new Cell(
                    text.replaceAll("[\\u00a0\\u202f\\u2009]", " ")
                            .replaceAll("[\\u200b\\ufeff\\x1a]", "")
                            .strip(),
                    OptionalDouble.empty());
        }

        boolean isNumeric() {
            return number.isPresent() || Numbers.looksNumeric(text);
        }
    }

    /** A row, with its number in the file. It ends at its last cell that is not empty. */
    public record Line(int number, List<Cell> cells) {
        public Cell cell(int column) {
            return column < cells.size() ? cells.get(column) : Cell.EMPTY;
        }

        String text() {
            return cells.stream()
                    .map(Cell::text)
                    .collect(Collectors.joining(" "))
                    .strip();
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.text().isEmpty()).count();
        }

        long numeric() {
            return cells.stream().filter(Cell::isNumeric).count();
        }
    }

    CellGrid(String name, List<Line> lines, boolean commas) {
        this(name, lines, commas, List.of());
    }

    /** Each sheet of a workbook that holds anything, or the one table of a text file. */
    public static List<CellGrid> read(Path file) throws FileException {
        byte[] bytes = TextFiles.bytes(file);
        try {
            boolean workbook = bytes.length > 4
                    && ((bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3)
                            || (bytes[0] == (byte) 0xD0 && bytes[1] == (byte) 0xCF));
            List<CellGrid> grids = (workbook
                            ? WorkbookGrids.read(bytes)
                            : List.of(TextGrids.read(TextFiles.decode(bytes), false)))
                    .stream().filter(grid -> !grid.lines().isEmpty()).toList();
            if (grids.isEmpty()) {
                throw new TableException("noRows");
            }
            return grids;
        } catch (TableException e) {
            throw new FileException(file, e.reason());
        }
    }

    public static CellGrid pasted(String text) throws TableException {
        return TextGrids.read(text, true);
    }

    static void add(List<Line> lines, int number, List<Cell> cells) throws TableException {
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).text().isEmpty()) {
            end--;
        }
        if (lines.size() >= MOST_ROWS || end > MOST_COLUMNS) {
            throw new TableException("tooLarge", MOST_ROWS, MOST_COLUMNS);
        }
        if (end > 0) {
            lines.add(new Line(number, List.copyOf(cells.subList(0, end))));
        }
    }
}

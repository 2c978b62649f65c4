package org.cauce.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rewrites the habits of field books as a plain table's: headings in two rows, offsets with a side, and sections that run across the page. */
final class FieldBooks {
    private static final Pattern SIDE = Pattern.compile(
            "(?:(?:margen|lado) )?(izq|izquierd[ao]|left|der|derech[ao]|right|eje|axis|cl|centro)(?: bank| side)?");
    private static final Pattern SIDED = Pattern.compile("(?i)([\\d.,]+) ?(i|izq|l|lt|d|der|r|rt)\\.?");

    private FieldBooks() {}

    static List<CellGrid.Line> plain(List<CellGrid.Line> lines) {
        List<CellGrid.Line> plain = new ArrayList<>();
        for (int i = 0; i < lines.size(); ) {
            CellGrid.Line line = signed(lines.get(i++));
            CellGrid.Line next = i < lines.size() ? lines.get(i) : new CellGrid.Line(0, List.of());
            OptionalInt across = IntStream.range(0, 2)
                    .filter(column -> line.numeric() > 2
                            && SurveyLayout.holds(line.cell(column), "station")
                            && SurveyLayout.holds(next.cell(column), "elevation"))
                    .findFirst();
            if (across.isPresent()) {
                plain.addAll(upright(line, next, across.getAsInt()));
                i++;
            } else if (line.numeric() + next.numeric() == 0
                    && Math.min(line.filled(), next.filled()) > 1
                    && Math.max(sides(line), sides(next)) > 1) {
                plain.add(joined(line, next));
                i++;
            } else {
                plain.add(line);
            }
        }
        return plain;
    }

    static CellGrid.Line withUnits(CellGrid.Line header, CellGrid.Line units) {
        return new CellGrid.Line(
                header.number(),
                IntStream.range(0, header.cells().size())
                        .mapToObj(column -> {
                            String unit = Heading.unit(units.cell(column).text());
                            return unit.matches("(?i)m|cm|mm|km|ft|feet|pies|metros|msnm")
                                    ? CellGrid.Cell.of(header.cell(column).text() + " (" + unit + ")")
                                    : header.cell(column);
                        })
                        .toList());
    }

    /** A row of stations over one of elevations, after any chainage. */
    private static List<CellGrid.Line> upright(CellGrid.Line stations, CellGrid.Line levels, int headings) {
        Stream<CellGrid.Line> title = Stream.of(stations, levels)
                .filter(line -> headings > 0 && !line.cell(0).text().isEmpty())
                .limit(1)
                .map(line -> new CellGrid.Line(
                        line.number(),
                        List.of(CellGrid.Cell.of("Chainage " + line.cell(0).text()))));
        return Stream.concat(
                        title,
                        IntStream.range(
                                        headings,
                                        Math.max(
                                                stations.cells().size(),
                                                levels.cells().size()))
                                .mapToObj(column -> new CellGrid.Line(
                                        stations.number(), List.of(stations.cell(column), levels.cell(column))))
                                .filter(line -> line.filled() > 0))
                .toList();
    }

    /** “Izquierda” over “Dist” and “Cota”, or “Distancia” over “Izq.” and “Der.”, as in merged cells. */
    private static CellGrid.Line joined(CellGrid.Line over, CellGrid.Line under) {
        List<CellGrid.Cell> cells = new ArrayList<>();
        String merged = "";
        for (int column = 0;
                column < Math.max(over.cells().size(), under.cells().size());
                column++) {
            merged = over.cell(column).text().isEmpty()
                    ? merged
                    : over.cell(column).text();
            String lower = under.cell(column).text();
            cells.add(
                    lower.isEmpty()
                            ? over.cell(column)
                            : CellGrid.Cell.of(
                                    side(lower).map(side -> side + " ").orElse("")
                                            + side(merged).orElse(side(lower).isPresent() ? merged : "")
                                            + (side(lower).isPresent() ? "" : " " + lower)));
        }
        return new CellGrid.Line(under.number(), cells);
    }

    private static long sides(CellGrid.Line line) {
        return line.cells().stream()
                .filter(cell -> side(cell.text()).isPresent())
                .count();
    }

    private static Optional<String> side(String text) {
        return Optional.of(SIDE.matcher(ColumnSpec.plain(text)))
                .filter(Matcher::matches)
                .map(found -> found.group(1));
    }

    /** “3.5 I” is −3.5. */
    private static CellGrid.Line signed(CellGrid.Line line) {
        return new CellGrid.Line(
                line.number(),
                line.cells().stream()
                        .map(cell -> Optional.of(SIDED.matcher(cell.text()))
                                .filter(Matcher::matches)
                                .map(found -> CellGrid.Cell.of(
                                        (found.group(2).matches("(?i)[il].*") ? "-" : "") + found.group(1)))
                                .orElse(cell))
                        .toList());
    }
}

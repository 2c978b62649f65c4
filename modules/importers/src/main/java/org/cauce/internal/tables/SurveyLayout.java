package org.cauce.internal.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** Makes one table of a survey that is laid out in blocks, side by side or one under another, and leaves out any other table. */
public final class SurveyLayout {
    private static final Texts TEXTS = TableException.TEXTS;

    /** Rows of points, under the titles and the header that come before them. */
    private record Block(List<CellGrid.Line> titles, Optional<CellGrid.Line> header, List<CellGrid.Line> data) {
        String title() {
            return titles.stream()
                    .map(CellGrid.Line::text)
                    .filter(text -> Chainages.text(text).isPresent())
                    .reduce((one, next) -> next)
                    .orElse(
                            titles.isEmpty()
                                    ? ""
                                    : titles.get(titles.size() - 1).text());
        }

        List<String> names() {
            return header.stream()
                    .flatMap(line -> line.cells().stream())
                    .map(cell -> ColumnSpec.plain(cell.text()))
                    .filter(name -> !name.isEmpty())
                    .toList();
        }
    }

    private SurveyLayout() {}

    /** Each sheet tidied; or one table of them all, if each is named after its chainage. */
    public static List<CellGrid> tidy(List<CellGrid> sheets) {
        if (sheets.size() < 2
                || sheets.stream()
                        .anyMatch(sheet -> Chainages.text(sheet.name()).isEmpty())) {
            return sheets.stream().map(SurveyLayout::tidy).toList();
        }
        return List.of(tidy(new CellGrid(
                sheets.get(0).name(),
                sheets.stream()
                        .flatMap(sheet -> Stream.concat(
                                Stream.of(new CellGrid.Line(1, List.of(CellGrid.Cell.of(sheet.name())))),
                                sheet.lines().stream()))
                        .toList(),
                false)));
    }

    /** Its rows keep their numbers. A plain table comes back as it was. */
    public static CellGrid tidy(CellGrid grid) {
        List<Block> all = blocks(FieldBooks.plain(grid.lines()));
        if (all.isEmpty()) {
            return grid;
        }
        List<Text> notes = new ArrayList<>();
        Block first = all.stream().filter(SurveyLayout::hasPoints).findFirst().orElse(all.get(0));
        List<Block> kept = new ArrayList<>();
        for (Block block : all) {
            if (block.equals(first) || (!kept.isEmpty() && continues(first, block))) {
                kept.add(block.header().isPresent() ? block : new Block(block.titles(), first.header(), block.data()));
            } else {
                notes.add(TEXTS.get(
                        "otherTable",
                        block.titles().stream()
                                .findFirst()
                                .or(block::header)
                                .orElse(block.data().get(0))
                                .number(),
                        block.data().get(block.data().size() - 1).number()));
            }
        }
        List<Block> sections =
                kept.stream().flatMap(block -> across(block).stream()).toList();
        if (sections.isEmpty()) {
            return grid;
        }
        List<CellGrid.Line> lines = new ArrayList<>(first.titles().stream()
                .map(title -> new CellGrid.Line(title.number(), List.of(CellGrid.Cell.of("# " + title.text()))))
                .toList());
        boolean grouped = sections.get(0).header().stream()
                .flatMap(line -> line.cells().stream())
                .anyMatch(cell -> holds(cell, "chainage"));
        if (grouped
                || sections.size() == 1
                || (sections.stream()
                                .skip(1)
                                .allMatch(block -> Chainages.text(block.title()).isEmpty())
                        && hasRepeatingColumn(sections.get(0)))) {
            sections.get(0).header().ifPresent(lines::add);
            sections.forEach(block -> lines.addAll(block.data()));
            kept.stream()
                    .skip(1)
                    .flatMap(block -> block.titles().stream())
                    .forEach(title -> notes.add(TEXTS.get("title", title.number())));
        } else {
            lines.addAll(stacked(sections));
        }
        return new CellGrid(grid.name(), lines, grid.commas(), notes);
    }

    /** With a first column that tells them apart. */
    private static List<CellGrid.Line> stacked(List<Block> sections) {
        boolean chained = sections.stream()
                .allMatch(block -> Chainages.text(block.title()).isPresent());
        Block first = sections.get(0);
        List<CellGrid.Line> lines = new ArrayList<>(
                List.of(led(first.header().orElseGet(() -> plainHeader(first)), chained ? "Chainage" : "Section")));
        for (int i = 0; i < sections.size(); i++) {
            String title = sections.get(i).title();
            String label = chained
                    ? Chainages.text(title).orElseThrow()
                    : title.isEmpty()
                                    || (i > 0
                                            && title.equals(sections.get(i - 1).title()))
                            ? "§" + (i + 1)
                            : title;
            sections.get(i).data().forEach(line -> lines.add(led(line, label)));
        }
        return lines;
    }

    private static CellGrid.Line plainHeader(Block block) {
        CellGrid.Line line = block.data().get(0);
        Iterator<String> names = List.of("X", "Z", "n").iterator();
        return new CellGrid.Line(
                line.number(),
                line.cells().stream()
                        .map(cell ->
                                CellGrid.Cell.of(cell.text().isEmpty() ? "" : names.hasNext() ? names.next() : "-"))
                        .toList());
    }

    private static CellGrid.Line led(CellGrid.Line line, String text) {
        return new CellGrid.Line(
                line.number(),
                Stream.concat(Stream.of(CellGrid.Cell.of(text)), line.cells().stream())
                        .toList());
    }

    /** A row that might be a mistyped point stays among the points, so that its reading fails. */
    private static List<Block> blocks(List<CellGrid.Line> lines) {
        List<Block> blocks = new ArrayList<>();
        List<CellGrid.Line> heads = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            CellGrid.Line line = lines.get(i);
            boolean apart = i == 0
                    || !heads.isEmpty()
                    || line.number() > lines.get(i - 1).number() + 1;
            if (isHead(line, apart)) {
                heads.add(line);
            } else {
                if (blocks.isEmpty() || !heads.isEmpty()) {
                    blocks.add(block(heads));
                    heads.clear();
                }
                blocks.get(blocks.size() - 1).data().add(line);
            }
        }
        if (!heads.isEmpty() && !blocks.isEmpty()) {
            blocks.add(new Block(List.copyOf(heads), Optional.of(heads.get(0)), List.copyOf(heads)));
        }
        return blocks;
    }

    private static boolean isHead(CellGrid.Line line, boolean apart) {
        long points = line.cells().stream()
                .filter(cell -> cell.isNumeric() && Chainages.text(cell.text()).isEmpty())
                .count();
        boolean remark = line.cell(0).text().matches("(?s)(#|//).*");
        return points == 0
                ? (apart && !line.text().isEmpty())
                        || (!remark
                                && (known(line) > 1
                                        || (Chainages.text(line.text()).isPresent()
                                                && line.filled() <= Math.max(2, line.numeric()))))
                : points == 1
                        && !line.cell(0).isNumeric()
                        && line.filled() == 2
                        && ((apart && line.cell(0).text().matches("(?s).*\\p{L}{3}.*"))
                                || Chainages.text(line.text()).isPresent());
    }

    /** The header is the last of the heads that has the most known headings. A row of units under it joins it. */
    private static Block block(List<CellGrid.Line> heads) {
        OptionalInt best = IntStream.range(0, heads.size())
                .filter(i -> known(heads.get(i)) > 1
                        || isWide(heads.get(i))
                        || (i == heads.size() - 1
                                && heads.get(i).filled() > 1
                                && heads.get(i).numeric() == 0
                                && Chainages.text(heads.get(i).text()).isEmpty()))
                .reduce((one, next) -> known(heads.get(next)) >= known(heads.get(one)) ? next : one);
        if (best.isEmpty()) {
            return new Block(List.copyOf(heads), Optional.empty(), new ArrayList<>());
        }
        int at = best.getAsInt();
        CellGrid.Line header = heads.get(at);
        Map<Boolean, List<CellGrid.Line>> under = heads.subList(at + 1, heads.size()).stream()
                .collect(Collectors.partitioningBy(
                        line -> Chainages.text(line.text()).isPresent()));
        for (CellGrid.Line units : under.getOrDefault(false, List.of())) {
            header = FieldBooks.withUnits(header, units);
        }
        return new Block(
                Stream.concat(heads.subList(0, at).stream(), under.getOrDefault(true, List.of()).stream())
                        .toList(),
                Optional.of(header),
                new ArrayList<>());
    }

    /** A table with other headings is another. So is one with none, unless its title is that of a section. */
    private static boolean continues(Block first, Block block) {
        boolean section = Chainages.text(block.title()).isPresent()
                || ColumnSpec.plain(block.title()).matches("(seccion|section|cross section|xs|sec|s)( .*|\\d.*)");
        boolean profile =
                ColumnSpec.plain(block.title()).matches(".*(longitudinal|long profile|long section).*|perfil|profile");
        return !profile
                && !block.data().equals(block.titles())
                && (block.header().isPresent()
                        ? new HashSet<>(block.names()).equals(new HashSet<>(first.names()))
                                || (isWide(block.header().get())
                                        && first.header()
                                                .filter(SurveyLayout::isWide)
                                                .isPresent())
                        : section
                                || block.title().matches("(?s)(#|//).*")
                                || (block.data().get(0).cells().size()
                                                == first.data().get(0).cells().size()
                                        && first.data().get(0).filled() > 2));
    }

    private static boolean hasPoints(Block block) {
        return block.header().isEmpty()
                ? block.data().size() > 2
                : isWide(block.header().get())
                        || block.header().get().cells().stream()
                                .anyMatch(cell -> Stream.of("station", "left", "northing", "easting")
                                        .anyMatch(name -> holds(cell, name)));
    }

    /** Whether some column could be its own chainage. */
    private static boolean hasRepeatingColumn(Block block) {
        return block.data().get(0).numeric() > 2;
    }

    /** The blocks that stand side by side in one: each starts where the first heading comes again, or under a title of its own. */
    private static List<Block> across(Block block) {
        if (block.header().filter(SurveyLayout::isWide).isPresent()) {
            return wide(block, block.header().get());
        }
        Optional<CellGrid.Line> titles =
                block.titles().stream().filter(line -> line.filled() > 1).reduce((one, next) -> next);
        List<Integer> starts = block.header()
                .map(header -> columns(
                        header,
                        cell -> ColumnSpec.plain(cell.text())
                                .equals(block.names().stream().findFirst().orElse("?"))))
                .or(() -> titles.map(line ->
                        columns(line, cell -> Chainages.text(cell.text()).isPresent())))
                .orElse(List.of());
        if (starts.size() < 2 || starts.get(1) - starts.get(0) < 2) {
            return List.of(block);
        }
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < starts.size(); i++) {
            int from = starts.get(i);
            int to = i + 1 < starts.size() ? starts.get(i + 1) : CellGrid.MOST_COLUMNS;
            Function<List<CellGrid.Line>, List<CellGrid.Line>> cut = lines -> lines.stream()
                    .map(line -> part(line, IntStream.range(from, to)))
                    .filter(line -> line.filled() > 0)
                    .toList();
            blocks.add(new Block(
                    cut.apply(block.titles()),
                    block.header().map(header -> part(header, IntStream.range(from, to))),
                    cut.apply(block.data())));
        }
        return blocks.stream().filter(one -> !one.data().isEmpty()).toList();
    }

    /** One column of stations, and one of elevations under each chainage. */
    private static boolean isWide(CellGrid.Line header) {
        return holds(header.cell(0), "station")
                && header.filled() > 2
                && header.cells().stream()
                        .skip(1)
                        .allMatch(cell -> Chainages.text(cell.text()).isPresent());
    }

    private static List<Block> wide(Block block, CellGrid.Line header) {
        CellGrid.Line names = new CellGrid.Line(header.number(), List.of(header.cell(0), CellGrid.Cell.of("Z")));
        return IntStream.range(1, header.cells().size())
                .mapToObj(column -> new Block(
                        List.of(part(header, IntStream.of(column))),
                        Optional.of(names),
                        block.data().stream()
                                .filter(line -> !line.cell(column).text().isEmpty())
                                .map(line -> part(line, IntStream.of(0, column)))
                                .toList()))
                .toList();
    }

    private static CellGrid.Line part(CellGrid.Line line, IntStream columns) {
        List<CellGrid.Cell> cells = new ArrayList<>(columns.mapToObj(line::cell).toList());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).text().isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return new CellGrid.Line(line.number(), cells);
    }

    private static List<Integer> columns(CellGrid.Line line, Predicate<CellGrid.Cell> test) {
        return IntStream.range(0, line.cells().size())
                .filter(column -> test.test(line.cell(column)))
                .boxed()
                .toList();
    }

    private static long known(CellGrid.Line line) {
        return line.cells().stream()
                .filter(cell ->
                        !Heading.of(cell.text()).matches(SurveyColumns.ALL).isEmpty())
                .count();
    }

    static boolean holds(CellGrid.Cell cell, String column) {
        return Heading.of(cell.text()).matches(SurveyColumns.ALL).stream()
                .anyMatch(spec -> spec.name().equals(column));
    }
}

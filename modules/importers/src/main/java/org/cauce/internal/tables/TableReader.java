package org.cauce.internal.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.platform.Starters;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Entry;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.UnitSystem;

/** Finds a grid's header, says which column is which, and reads its rows. No row is left out without a note. */
public final class TableReader {
    private static final int LONGEST_TITLE = 50;

    /** One row: what to store for each wanted column that it has. Numbers are in SI, as the project file spells them. */
    public record Row(int line, Map<String, String> values) {
        double number(String name) {
            return Double.parseDouble(requireNonNull(values.get(name)));
        }

        Row without(String name) {
            Map<String, String> others = new LinkedHashMap<>(values);
            others.remove(name);
            return new Row(line, others);
        }

        boolean has(String name) {
            return !text(name).isEmpty();
        }

        String text(String name) {
            return values.getOrDefault(name, "");
        }
    }

    /**
     * The rows, and what was passed over to get them.
     *
     * @param unused the headings of the columns of numbers that were not used
     */
    public record Read(String sheet, boolean headed, List<Row> rows, List<String> unused, List<Text> notes) {}

    private final CellGrid grid;
    private final List<ColumnSpec> wanted;
    private final List<CellGrid.Line> data;
    private final List<Heading> headings = new ArrayList<>();
    private final List<Text> skipped = new ArrayList<>();
    private final Optional<CellGrid.Line> header;
    private final TitleUnits titleUnits;

    public TableReader(CellGrid grid, List<ColumnSpec> wanted) {
        this(grid, wanted, true);
    }

    private TableReader(CellGrid grid, List<ColumnSpec> wanted, boolean headed) {
        this.grid = grid;
        this.wanted = wanted;
        List<CellGrid.Line> lines = grid.lines();
        int at = headed ? headerIndex() : -1;
        header = at < 0 ? Optional.empty() : Optional.of(lines.get(at));
        int first = at < 0 && headed ? firstData() : at + 1;
        lines.subList(0, at < 0 ? first : at)
                .forEach(line -> skipped.add(TableException.TEXTS.get("title", line.number())));
        skipped.addAll(grid.notes());

        int width = Math.max(
                header.map(line -> line.cells().size()).orElse(0),
                header.isPresent()
                        ? 0
                        : lines.stream()
                                .skip(first)
                                .mapToInt(line -> line.cells().size())
                                .max()
                                .orElse(0));
        IntStream.range(0, width)
                .forEach(column -> headings.add(
                        header.map(line -> Heading.of(line.cell(column).text())).orElse(Heading.NONE)));
        if (at >= 0 && first < lines.size() && isUnits(lines.get(first))) {
            CellGrid.Line units = lines.get(first++);
            IntStream.range(0, width)
                    .filter(column -> !units.cell(column).text().isEmpty())
                    .forEach(column -> headings.set(
                            column,
                            headings.get(column)
                                    .in(Heading.unit(units.cell(column).text()))));
        }
        data = lines.subList(first, lines.size());
        titleUnits = TitleUnits.of(lines.subList(0, at < 0 ? first : at)).or(headings);
    }

    /** A reader of cells that have no title and no header. */
    public static TableReader ofCells(CellGrid grid, List<ColumnSpec> wanted) {
        return new TableReader(grid, wanted, false);
    }

    /** Whether it has a header that names a wanted column. */
    public boolean hasKnownHeading() {
        return headings.stream().anyMatch(heading -> !heading.matches(wanted).isEmpty());
    }

    public boolean hasHeader() {
        return header.isPresent();
    }

    Optional<CellGrid.Line> header() {
        return header;
    }

    /** As {@link ColumnSpec#plain} spells it, without its unit. */
    String name(int column) {
        return headings.get(column).name();
    }

    public List<CellGrid.Line> data() {
        return data;
    }

    public int width() {
        return headings.size();
    }

    /** A column's heading, or its letter. */
    public String heading(int column) {
        return headings.get(column).text().isEmpty()
                ? letter(column)
                : headings.get(column).text();
    }

    /** For each column, the name of what it holds, or an empty one. With no header they are taken in order, from one of the wanted. */
    public List<String> columns(int firstWanted) {
        List<String> names = new ArrayList<>();
        Iterator<ColumnSpec> inOrder =
                wanted.subList(firstWanted, wanted.size()).iterator();
        for (int column = 0; column < width(); column++) {
            int index = column;
            boolean margin = names.stream().allMatch(String::isEmpty)
                    && !grid.name().isEmpty()
                    && data.stream().allMatch(line -> line.cell(index).text().isEmpty());
            names.add(
                    header.isPresent()
                            ? headings.get(column).matches(wanted).stream()
                                    .map(ColumnSpec::name)
                                    .findFirst()
                                    .orElse("")
                            : !margin && inOrder.hasNext() ? inOrder.next().name() : "");
        }
        return names;
    }

    /**
     * Reads every row.
     *
     * @param decimal the decimal separator, where the table's own numbers do not show it
     * @param whole whether each row must have all the required columns
     */
    public Read read(List<String> columns, Presentation reader, Optional<Character> decimal, boolean whole)
            throws TableException {
        List<Text> notes = new ArrayList<>(skipped);
        List<Optional<ColumnSpec>> held = check(columns, whole, notes);
        Optional<Character> overall = Numbers.separator(IntStream.range(0, width())
                .filter(column ->
                        held.get(column).filter(one -> one.words().isEmpty()).isPresent())
                .boxed()
                .flatMap(this::cells));
        List<Optional<Character>> separators = IntStream.range(0, width())
                .mapToObj(column -> Numbers.separator(cells(column))
                        .or(() -> overall)
                        .or(() -> decimal)
                        .or(() -> Optional.of('.')
                                .filter(point -> grid.commas()
                                        && cells(column)
                                                .noneMatch(cell -> cell.text().contains(",")))))
                .toList();
        IntStream.range(0, width())
                .filter(column -> headings.get(column).unit().isEmpty())
                .mapToObj(held::get)
                .flatMap(column -> column.flatMap(titleUnits::of).stream())
                .distinct()
                .forEach(unit -> notes.add(TableException.TEXTS.get("titleUnit", unit)));
        List<Row> rows = new ArrayList<>();
        for (CellGrid.Line line : data) {
            if (line.cell(0).text().matches("(?s)(#(?![A-Z¡]+[/!?])|//).*")
                    || header.filter(top -> top.cells().equals(line.cells())).isPresent()) {
                notes.add(TableException.TEXTS.get("remark", line.number()));
                continue;
            }
            if (line.cells().size() > width()) {
                throw new TableException(
                        "extraCells", line.number(), line.cells().size(), width());
            }
            Map<String, String> values = new LinkedHashMap<>();
            for (int column = 0; column < width(); column++) {
                if (held.get(column).isPresent()) {
                    values.put(
                            columns.get(column),
                            value(line, column, held.get(column).get(), reader, separators.get(column), whole));
                }
            }
            rows.add(new Row(line.number(), values));
        }
        if (rows.isEmpty()) {
            throw new TableException("noRows");
        }
        return new Read(
                grid.name(),
                hasHeader(),
                rows,
                IntStream.range(0, width())
                        .filter(column ->
                                held.get(column).isEmpty() && cells(column).anyMatch(CellGrid.Cell::isNumeric))
                        .mapToObj(this::heading)
                        .toList(),
                notes);
    }

    private List<Optional<ColumnSpec>> check(List<String> columns, boolean whole, List<Text> notes)
            throws TableException {
        for (ColumnSpec column : wanted) {
            int first = columns.indexOf(column.name());
            if (first != columns.lastIndexOf(column.name())) {
                throw new TableException(
                        "columnTwice", heading(first), heading(columns.lastIndexOf(column.name())), column.label());
            }
            if (first < 0 && column.required() && whole) {
                throw new TableException(
                        "columnMissing",
                        column.label(),
                        IntStream.range(0, width()).mapToObj(this::heading).collect(Collectors.joining(", ")));
            }
        }
        IntStream.range(0, width())
                .filter(column -> columns.get(column).isEmpty()
                        && cells(column).anyMatch(cell -> !cell.text().isEmpty()))
                .forEach(column -> notes.add(TableException.TEXTS.get("unused", heading(column))));
        return columns.stream()
                .map(name -> wanted.stream()
                        .filter(column -> column.name().equals(name))
                        .findFirst())
                .toList();
    }

    private static boolean mayBeKilometres(Heading heading, CellGrid.Cell cell) {
        return heading.name().matches("km( .*)?|.* km")
                && heading.unit().isEmpty()
                && !cell.text().matches("(?i).*\\+.*|km.*|0");
    }

    private String value(
            CellGrid.Line line,
            int column,
            ColumnSpec target,
            Presentation reader,
            Optional<Character> decimal,
            boolean whole)
            throws TableException {
        CellGrid.Cell cell = line.cell(column);
        Heading heading = headings.get(column);
        if (cell.text().isEmpty()) {
            if (target.required() && whole) {
                throw new TableException("cell", line.number(), heading(column), TableException.TEXTS.get("empty"));
            }
            return "";
        }
        if (target.name().equals("station") && cell.text().matches("(?i)cl|℄|eje")) {
            return "0";
        }
        if (target.words().isPresent()) {
            String code = target.words().get().isEmpty()
                    ? cell.text().replaceFirst("^'(?=[=+@-])", "")
                    : target.words().get().getOrDefault(ColumnSpec.plain(cell.text()), "");
            if (code.isEmpty()) {
                throw new TableException(
                        "cell", line.number(), heading(column), TableException.TEXTS.get("unknownWord", cell.text()));
            }
            return code;
        }
        if (mayBeKilometres(heading, cell)) {
            throw new TableException(
                    "cell", line.number(), heading(column), TableException.TEXTS.get("kilometres", cell.text()));
        }
        Entry entry = Numbers.read(
                cell,
                heading.unit().isEmpty() ? titleUnits.of(target).orElse("") : heading.unit(),
                target.quantity(),
                reader,
                decimal);
        if (entry instanceof Entry.Understood understood) {
            // A length that was copied in feet comes back as the metres that it was.
            return Codes.of(
                    reader.units() == UnitSystem.SI ? understood.value() : Starters.round(understood.value(), 13));
        }
        throw new TableException(
                "cell",
                line.number(),
                heading(column),
                entry instanceof Entry.Unreadable unreadable
                        ? unreadable.reason()
                        : TableException.TEXTS.get(
                                cell.text().contains(":") ? "ambiguousRatio" : "ambiguous", cell.text()));
    }

    private Stream<CellGrid.Cell> cells(int column) {
        return data.stream().map(line -> line.cell(column));
    }

    /** Of the rows before the data, the one with the most known headings; or else the last, if it is as wide as the data. */
    private int headerIndex() {
        List<CellGrid.Line> lines = grid.lines();
        int end = firstData();
        ToLongFunction<Integer> known = i -> lines.get(i).cells().stream()
                .filter(cell -> !Heading.of(cell.text()).matches(wanted).isEmpty())
                .count();
        Optional<Integer> best = IntStream.range(0, end)
                .boxed()
                .filter(i -> known.applyAsLong(i) > 0
                        && (lines.get(i).filled() > 1
                                || end == lines.size()
                                || lines.get(end).filled() == 1))
                .max(Comparator.comparingLong(known).thenComparingInt(i -> i));
        return best.orElse(
                end > 0
                                && end < lines.size()
                                && lines.get(end - 1).filled()
                                        >= Math.max(2, lines.get(end).filled())
                        ? end - 1
                        : -1);
    }

    /** The first row that starts with a number, or is mostly numbers. A mistyped first row thus fails, and is not taken for a title. */
    private int firstData() {
        List<CellGrid.Line> lines = grid.lines();
        long usual = lines.stream()
                .limit(4L * LONGEST_TITLE)
                .mapToLong(CellGrid.Line::numeric)
                .max()
                .orElse(0);
        int first = 0;
        while (first < Math.min(LONGEST_TITLE, lines.size()) && !isData(lines.get(first), usual)) {
            first++;
        }
        return usual == 0 && wanted.stream().anyMatch(column -> column.words().isPresent()) && first == lines.size()
                ? 0
                : first;
    }

    static boolean isData(CellGrid.Line line, long usual) {
        boolean leads = line.cells().stream()
                .filter(cell -> !cell.text().isEmpty())
                .findFirst()
                .filter(CellGrid.Cell::isNumeric)
                .isPresent();
        return leads
                || (line.numeric() > 0 && 2 * line.numeric() >= line.filled() && line.numeric() >= Math.min(2, usual));
    }

    private boolean isUnits(CellGrid.Line line) {
        return line.cells().stream()
                .map(cell -> Heading.unit(cell.text()))
                .allMatch(unit -> unit.isEmpty()
                        || (!Character.isDigit(unit.charAt(0))
                                && Arrays.stream(Quantity.values())
                                        .anyMatch(quantity ->
                                                Entry.read("1 " + unit, quantity, Presentation.plain(Language.EN))
                                                        instanceof Entry.Understood)));
    }

    private static String letter(int column) {
        return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}

package org.cauce.platform.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** Results in rows. Its title is the text {@code <name>}, and a column's is {@code <name>.<column>} or {@code <column>}. */
public final class Table {
    private static final String MARK = "* ";

    /** In seconds. A column of times that reaches past it has no use for tenths. */
    private static final double LONG_RUN = 600;

    /** One column. A column of words has the quantity NUMBER. */
    public static final class Column {
        private final String name;
        private final Text label;
        private final Quantity quantity;
        private final List<Datum> cells;

        private final BitSet marked;

        private Column(String name, Text label, Quantity quantity, List<Datum> cells, BitSet marked) {
            this.marked = marked;
            this.name = name;
            this.label = label;
            this.quantity = quantity;
            this.cells = cells;
        }

        public String name() {
            return name;
        }

        public Text label() {
            return label;
        }

        public Quantity quantity() {
            return quantity;
        }

        public List<Datum> cells() {
            return cells;
        }

        /** Whether the table's footnote is about the cell of a row, counted from 0. */
        public boolean isMarked(int row) {
            return marked.get(row);
        }

        /** A cell as it stands in the column: with some decimals, no unit, and a star before it if it is marked. */
        public String shown(int row, Presentation reader, int decimals) {
            return (isMarked(row) ? MARK : "") + cells.get(row).inColumn(reader, decimals);
        }

        public boolean holdsWords() {
            return cells.stream().anyMatch(Datum.Word.class::isInstance);
        }

        public boolean holdsOnlyWords() {
            return holdsWords() && cells.stream().noneMatch(Datum.Amount.class::isInstance);
        }

        /** Enough decimals to show every cell as it was typed. */
        public int typedDecimals(Presentation reader) {
            if (quantity == Quantity.CLOCK) {
                return decimals(reader);
            }
            return cells.stream()
                    .flatMapToDouble(cell -> cell.number().stream())
                    .mapToObj(value -> reader.entry(value, quantity))
                    .mapToInt(typed -> typed.indexOf(reader.decimalSeparator()) < 0
                            ? 0
                            : typed.length() - 1 - typed.indexOf(reader.decimalSeparator()))
                    .max()
                    .orElse(0);
        }

        /** One number of decimals for the whole column, enough for its median size; or -1 if its cells are of other quantities. */
        public int decimals(Presentation reader) {
            if (cells.stream()
                    .anyMatch(cell -> cell instanceof Datum.Amount amount
                            && amount.measure().quantity() != quantity)) {
                return -1;
            }
            if (quantity == Quantity.CHAINAGE || quantity == Quantity.CLOCK) {
                // Whole metres, or whole minutes, need no more.
                DoubleSummaryStatistics span = cells.stream()
                        .flatMapToDouble(cell -> cell.number().stream())
                        .summaryStatistics();
                return cells.stream()
                        .flatMapToDouble(cell -> cell.number().stream())
                        .map(value -> quantity == Quantity.CLOCK && span.getMax() > LONG_RUN ? Math.rint(value) : value)
                        .mapToInt(value -> reader.decimals(value, quantity))
                        .max()
                        .orElse(0);
            }
            double[] sizes = cells.stream()
                    .flatMapToDouble(cell -> cell.number().stream())
                    .map(Math::abs)
                    .filter(size -> size > 0)
                    .sorted()
                    .toArray();
            int usual = reader.decimals(sizes.length == 0 ? 0 : sizes[sizes.length / 2], quantity);
            // A few tiny heights do not call for hundredths of a millimetre in the others.
            return quantity == Quantity.DEPTH && sizes.length > 0
                    ? Math.min(usual, reader.decimals(sizes[sizes.length - 1], quantity) + 1)
                    : usual;
        }
    }

    private final String name;
    private final Text title;
    private final List<Column> columns;
    private final int rowCount;

    private final Optional<Text> footnote;

    private Table(String name, Text title, List<Column> columns, int rowCount, Optional<Text> footnote) {
        this.footnote = footnote;
        this.name = name;
        this.title = title;
        this.columns = List.copyOf(columns);
        this.rowCount = rowCount;
    }

    /** Starts a table with one row for each item. */
    public static <T> Builder<T> of(Texts texts, String name, List<T> rows) {
        return new Builder<>(texts, name, rows);
    }

    public String name() {
        return name;
    }

    public Text title() {
        return title;
    }

    public List<Column> columns() {
        return columns;
    }

    public int rowCount() {
        return rowCount;
    }

    /** What a star before a cell means, with that star; absent if no cell has one. */
    public Optional<Text> footnote() {
        return footnote;
    }

    /** The same table with some of its columns left out. */
    public Table without(Predicate<Column> unwanted) {
        return new Table(name, title, columns.stream().filter(unwanted.negate()).toList(), rowCount, footnote);
    }

    /** The same table under another name, for a study that has several of one kind. */
    public Table named(String other) {
        return new Table(other, title, columns, rowCount, footnote);
    }

    /** The column with a name, which must exist. */
    public Column column(String columnName) {
        return columns.stream()
                .filter(column -> column.name().equals(columnName))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " has no column " + columnName));
    }

    /** Adds columns from left to right. */
    public static final class Builder<T> {
        private final Texts texts;
        private final String name;
        private final List<T> rows;
        private final List<Column> columns = new ArrayList<>();
        private Optional<Text> footnote = Optional.empty();

        private Text title;

        private Builder(Texts texts, String name, List<T> rows) {
            this.texts = texts;
            this.name = name;
            this.rows = rows;
            this.title = texts.get(name);
        }

        /** With a title other than the text of its name. */
        public Builder<T> titled(Text other) {
            title = other;
            return this;
        }

        /** A column for each of some values, whose names are the same in every row that has any. */
        public Builder<T> values(Function<T, List<Value>> values) {
            List<Value> names = rows.stream()
                    .map(values)
                    .filter(own -> !own.isEmpty())
                    .findFirst()
                    .orElse(List.of());
            for (int i = 0; i < names.size(); i++) {
                int index = i;
                Function<T, Datum> cell = row -> values.apply(row).isEmpty()
                        ? Datum.none()
                        : values.apply(row).get(index).datum();
                column(
                        names.get(i).name(),
                        names.get(i).label(),
                        rows.stream()
                                .map(cell)
                                .flatMap(datum -> datum instanceof Datum.Amount amount
                                        ? Stream.of(amount.measure().quantity())
                                        : Stream.empty())
                                .findFirst()
                                .orElse(Quantity.NUMBER),
                        cell);
            }
            return this;
        }

        /** A column of finite numbers in SI. */
        public Builder<T> number(String column, Quantity quantity, ToDoubleFunction<T> value) {
            return column(
                    column, texts.label(name, column), quantity, row -> Datum.of(value.applyAsDouble(row), quantity));
        }

        /** A column of numbers that some rows lack. */
        public Builder<T> optional(String column, Quantity quantity, Function<T, OptionalDouble> value) {
            return column(column, texts.label(name, column), quantity, row -> Datum.of(value.apply(row), quantity));
        }

        /** A column of enum constants, each labelled by the text {@code <column>.<code>}. */
        public Builder<T> choice(String column, Function<T, Enum<?>> value) {
            return word(column, row -> Datum.of(texts, column, value.apply(row)));
        }

        public Builder<T> word(String column, Function<T, Datum> value) {
            return column(column, texts.label(name, column), Quantity.NUMBER, value);
        }

        /** A column with a label of its own. */
        public Builder<T> column(String column, Text label, Quantity quantity, Function<T, Datum> value) {
            List<Datum> cells = new ArrayList<>(rows.size());
            for (T row : rows) {
                cells.add(value.apply(row));
            }
            columns.add(new Column(column, label, quantity, Collections.unmodifiableList(cells), new BitSet()));
            return this;
        }

        /** Puts a star before some cells of the column that was added last, and says under the table what it means. */
        public Builder<T> mark(Predicate<T> marked, Text meaning) {
            BitSet marks = columns.get(columns.size() - 1).marked;
            for (int row = 0; row < rows.size(); row++) {
                marks.set(row, marked.test(rows.get(row)));
            }
            if (!marks.isEmpty()) {
                footnote = Optional.of(Text.join("", List.of(Text.literal(MARK), meaning)));
            }
            return this;
        }

        public Table build() {
            return new Table(name, title, columns, rows.size(), footnote);
        }
    }
}

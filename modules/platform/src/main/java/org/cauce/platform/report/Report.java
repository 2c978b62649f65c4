package org.cauce.platform.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** Everything that a study found. Charts and drawings are made only when someone asks for them. */
public final class Report {
    private final List<Value> headline;
    private final List<Value> values;
    private final List<Table> keyTables;
    private final List<Table> detailTables;
    private final List<Table> unlistedTables;
    private final Set<String> unlistedValues;
    private final List<Supplier<List<Chart>>> charts;
    private final List<Supplier<List<Drawing>>> drawings;
    private final List<Warning> warnings;
    private final List<Edit> offers;
    private final List<Supplier<Worksheet>> worksheets;
    private final List<Supplier<List<Water>>> water;
    private final List<Supplier<List<Equation>>> equations;
    private final Map<Class<?>, Object> outputs;
    private final boolean partial;

    private Report(Builder builder) {
        headline = List.copyOf(builder.headline);
        values = List.copyOf(builder.values);
        keyTables = List.copyOf(builder.keyTables);
        detailTables = List.copyOf(builder.detailTables);
        unlistedTables = List.copyOf(builder.unlistedTables);
        unlistedValues = Set.copyOf(builder.unlistedValues);
        charts = List.copyOf(builder.charts);
        drawings = List.copyOf(builder.drawings);
        warnings = builder.warnings.stream()
                .sorted(Comparator.comparing(Warning::severity))
                .toList();
        water = List.copyOf(builder.water);
        outputs = Map.copyOf(builder.outputs);
        offers = List.copyOf(builder.offers);
        partial = builder.partial;
        worksheets = List.copyOf(builder.worksheets);
        equations = List.copyOf(builder.equations);
    }

    /** Starts a report labelled from a module's texts. */
    public static Builder of(Texts texts) {
        return new Builder(texts);
    }

    /** The answer in a few figures. */
    public List<Value> headline() {
        return headline;
    }

    /** All of them, as programs get them. */
    public List<Value> values() {
        return values;
    }

    /** The values that people are shown: those that exist and say something. */
    public List<Value> listedValues() {
        return values.stream()
                .filter(value -> !unlistedValues.contains(value.name()) && !(value.datum() instanceof Datum.None))
                .toList();
    }

    /** The short tables that belong with the answer. */
    public List<Table> keyTables() {
        return keyTables;
    }

    /** The long tables, for look-up. */
    public List<Table> detailTables() {
        return detailTables;
    }

    /** Every table, as programs get them. */
    public List<Table> tables() {
        Stream<Table> listed = Stream.concat(keyTables.stream(), detailTables.stream())
                .filter(table ->
                        unlistedTables.stream().noneMatch(whole -> whole.name().equals(table.name())));
        return Stream.concat(listed, unlistedTables.stream()).toList();
    }

    /** The table of a name, listed or not. */
    public Optional<Table> table(String name) {
        return tables().stream().filter(table -> table.name().equals(name)).findFirst();
    }

    /** The value with a name, or none. */
    public Datum value(String name) {
        return values.stream()
                .filter(value -> value.name().equals(name))
                .map(Value::datum)
                .findFirst()
                .orElse(Datum.none());
    }

    /** They are made anew at each call. */
    public List<Chart> charts() {
        return charts.stream().flatMap(group -> group.get().stream()).toList();
    }

    /** They are made anew at each call. The first is the one that is shown first. */
    public List<Drawing> drawings() {
        return drawings.stream().flatMap(group -> group.get().stream()).toList();
    }

    /** They are made anew at each call. */
    public List<Equation> equations() {
        return equations.stream().flatMap(group -> group.get().stream()).toList();
    }

    /** The gravest first. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** The warnings as people are shown them: one that has several codes is listed once. */
    public List<Warning> distinctWarnings() {
        Set<Text> told = new HashSet<>();
        return warnings.stream().filter(warning -> told.add(warning.message())).toList();
    }

    /** The water that was found, flow by flow. */
    public Stream<List<Water>> water() {
        return water.stream().map(Supplier::get);
    }

    /** What the study hands to other studies as a type, if it does. */
    public <T> Optional<T> output(Class<T> type) {
        return Optional.ofNullable(outputs.get(type)).map(type::cast);
    }

    /** Whether the calculation stopped before its end. The first warning then says why. */
    public boolean isPartial() {
        return partial;
    }

    /** Changes to the study that the user may accept, such as fitted values. */
    public List<Edit> offers() {
        return offers;
    }

    public List<Worksheet> worksheets() {
        return worksheets.stream().map(Supplier::get).toList();
    }

    /** A builder that already holds all of this report. */
    public Builder extend(Texts texts) {
        Builder builder = new Builder(texts);
        builder.headline.addAll(headline);
        builder.values.addAll(values);
        builder.keyTables.addAll(keyTables);
        builder.detailTables.addAll(detailTables);
        builder.unlistedTables.addAll(unlistedTables);
        builder.unlistedValues.addAll(unlistedValues);
        builder.charts.addAll(charts);
        builder.drawings.addAll(drawings);
        builder.warnings.addAll(warnings);
        builder.offers.addAll(offers);
        builder.water.addAll(water);
        builder.outputs.putAll(outputs);
        builder.partial = partial;
        builder.worksheets.addAll(worksheets);
        builder.equations.addAll(equations);
        return builder;
    }

    /** Collects results in the order in which they are shown. A value's label is the text {@code values.<name>} or {@code <name>}. */
    public static final class Builder {
        private final Texts texts;
        private final List<Value> headline = new ArrayList<>();
        private final List<Value> values = new ArrayList<>();
        private final List<Table> keyTables = new ArrayList<>();
        private final List<Table> detailTables = new ArrayList<>();
        private final List<Table> unlistedTables = new ArrayList<>();
        private final Set<String> unlistedValues = new HashSet<>();
        private final List<Supplier<List<Chart>>> charts = new ArrayList<>();
        private final List<Supplier<List<Drawing>>> drawings = new ArrayList<>();
        private final List<Warning> warnings = new ArrayList<>();
        private final List<Edit> offers = new ArrayList<>();
        private final List<Supplier<List<Water>>> water = new ArrayList<>();
        private final Map<Class<?>, Object> outputs = new HashMap<>();
        private final List<Supplier<List<Equation>>> equations = new ArrayList<>();
        private boolean partial;
        private final List<Supplier<Worksheet>> worksheets = new ArrayList<>();

        private Builder(Texts texts) {
            this.texts = texts;
        }

        /** A finite number in SI. */
        public Builder value(String name, Quantity quantity, double value) {
            return value(name, Datum.of(value, quantity));
        }

        /** A number in SI that may not exist. */
        public Builder value(String name, Quantity quantity, OptionalDouble value) {
            return value(name, Datum.of(value, quantity));
        }

        public Builder value(String name, Datum datum) {
            values.add(new Value(name, texts.label("values", name), datum));
            return this;
        }

        /** A value with a label of its own. */
        public Builder value(Value value) {
            values.add(value);
            return this;
        }

        /** Repeats values that were already added in the headline. */
        public Builder headline(String... names) {
            for (String name : names) {
                headline.add(values.stream()
                        .filter(value -> value.name().equals(name))
                        .findFirst()
                        .orElseThrow());
            }
            return this;
        }

        /** A headline figure that is not among the values. */
        public Builder headline(Text label, Datum datum) {
            headline.add(new Value("", label, datum));
            return this;
        }

        /** A short table that is shown with the answer. */
        public Builder keyTable(Table table) {
            keyTables.add(table);
            return this;
        }

        /** A long table, for look-up. */
        public Builder detailTable(Table table) {
            detailTables.add(table);
            return this;
        }

        /** A table that says nothing to a person for these inputs. Programs still get it, in place of any of its name. */
        public Builder unlisted(Table table) {
            unlistedTables.add(table);
            return this;
        }

        /** Keeps some values for programs alone. */
        public Builder unlisted(String... valueNames) {
            unlistedValues.addAll(List.of(valueNames));
            return this;
        }

        /** A chart, which is made only if someone looks at it. */
        public Builder chart(Supplier<Chart> chart) {
            return charts(() -> List.of(chart.get()));
        }

        /** Several charts that share their data. */
        public Builder charts(Supplier<List<Chart>> group) {
            charts.add(group);
            return this;
        }

        /** A drawing, which is made only if someone looks at it. */
        public Builder drawing(Supplier<Drawing> drawing) {
            return drawings(() -> List.of(drawing.get()));
        }

        public Builder drawings(Supplier<List<Drawing>> group) {
            drawings.add(group);
            return this;
        }

        /** The governing equations with this study's numbers, which are made only for a calculation report. */
        public Builder equations(Supplier<List<Equation>> group) {
            equations.add(group);
            return this;
        }

        /** Marks the results as only those before a stop, whose reason is the text {@code warning.<code>}. */
        public Builder stoppedEarly(String code, Object... arguments) {
            partial = true;
            warnings.add(0, new Warning(code, texts.get("warning." + code, arguments), Warning.Severity.GRAVE));
            return this;
        }

        /** A change that the user can accept with a button. */
        public Builder offer(Edit edit) {
            offers.add(edit);
            return this;
        }

        /** A sheet of live formulas for the workbook. */
        public Builder worksheet(Supplier<Worksheet> worksheet) {
            worksheets.add(worksheet);
            return this;
        }

        /** A warning whose message is the text {@code warning.<code>}. */
        public Builder warn(String code, Object... arguments) {
            return warn(Warning.Severity.CAUTION, code, arguments);
        }

        public Builder warn(Warning.Severity severity, String code, Object... arguments) {
            return warn(List.of(new Warning(code, texts.get("warning." + code, arguments), severity)));
        }

        /** The water of one flow, from upstream to downstream, for the checks that every study gets. */
        public Builder water(Supplier<List<Water>> flow) {
            water.add(flow);
            return this;
        }

        /** Something for other studies, which ask for it by its type. */
        public <T> Builder output(Class<T> type, T value) {
            outputs.put(type, value);
            return this;
        }

        /** Warnings whose messages are already made. */
        public Builder warn(List<Warning> more) {
            warnings.addAll(more);
            return this;
        }

        public Report build() {
            return new Report(this);
        }
    }
}

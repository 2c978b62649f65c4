package org.cauce.internal.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.internal.engine.NewItems;
import org.cauce.internal.engine.Node;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** Makes canals from a table of their reaches, structures and turnouts, as an irrigation district keeps it. */
public final class InventoryImport {
    public static final List<ColumnSpec> COLUMNS = InventoryRow.COLUMNS;

    private static final Texts TEXTS = TableException.TEXTS;

    /** The bed level of a canal that gives none, and leaves no other. */
    private static final double USUAL_BED = 100;

    private record Source(String canal, double at, OptionalDouble discharge) {}

    private final Map<String, InventoryCanal> canals = new LinkedHashMap<>();
    private final Map<String, Source> sources = new HashMap<>();
    private final Imported imported;
    private final String name;

    /** One reading for each sheet. */
    public InventoryImport(List<TableReader.Read> reads, String name, Presentation reader) throws TableException {
        this.name = name;
        Map<String, List<InventoryRow>> byCanal = new LinkedHashMap<>();
        List<InventoryRow> all = reads.stream()
                .flatMap(read -> InventoryRow.of(read, reads.size() > 1).stream())
                .toList();
        if (all.isEmpty()) {
            throw new TableException("noRows");
        }
        all.forEach(row -> byCanal.computeIfAbsent(
                        ColumnSpec.plain(row.canal().isEmpty() ? all.get(0).canal() : row.canal()),
                        absent -> new ArrayList<>())
                .add(row));
        try {
            for (Map.Entry<String, List<InventoryRow>> canal : byCanal.entrySet()) {
                canals.put(canal.getKey(), new InventoryCanal(canal.getValue()));
            }
        } catch (TableException fault) {
            String unused = reads.stream()
                    .flatMap(read -> read.unused().stream())
                    .distinct()
                    .collect(Collectors.joining(", "));
            throw unused.isEmpty() ? fault : new TableException("andUnknown", fault.reason(), unused);
        }
        for (Map.Entry<String, List<InventoryRow>> canal : byCanal.entrySet()) {
            for (InventoryRow row : canal.getValue()) {
                findSource(canal.getKey(), row);
            }
        }
        imported = build(reads, reader);
    }

    /** The readings of those sheets that have a column of chainages or of lengths. The others are noted. */
    public static List<TableReader.Read> read(
            List<CellGrid> sheets, Presentation reader, Optional<Character> decimal, List<Text> notes)
            throws TableException {
        List<TableReader.Read> reads = new ArrayList<>();
        for (CellGrid sheet : sheets) {
            TableReader table = new TableReader(sheet, COLUMNS);
            List<String> columns = columns(table);
            if (!columns.contains("chainage") && !columns.contains("length")) {
                notes.add(TEXTS.get("notInventory", sheet.name()));
                continue;
            }
            try {
                reads.add(table.read(columns, reader, decimal, true));
            } catch (TableException fault) {
                throw sheet.name().isEmpty() ? fault : new TableException("inSheet", sheet.name(), fault.reason());
            }
        }
        return reads;
    }

    /** An inventory has too many columns to be read without headings. */
    public static List<String> columns(TableReader table) {
        return table.hasHeader() ? table.columns(0) : Collections.nCopies(table.width(), "");
    }

    public Imported imported() {
        return imported;
    }

    /** The bed of each canal, with its sites. */
    public List<SurveyDrawings.View> views() {
        return canals.keySet().stream()
                .map(key -> new SurveyDrawings.View(Text.literal(title(key)), false, false, () -> {
                    List<Point> bed = bed(key, canals.size());
                    Drawing.Builder drawing =
                            Drawing.of(Text.literal(title(key))).add(Mark.Line.solid(bed, Ink.GROUND));
                    for (InventoryRow row : canal(key).rows()) {
                        row.number("chainage").stream()
                                .filter(at -> row.kind() != InventoryRow.Kind.REACH)
                                .mapToObj(at -> new Point(at, levelAt(bed, at)))
                                .forEach(place -> drawing.add(new Mark.Line(
                                                List.of(place), Ink.NORMAL, Chart.Style.POINTS, Optional.empty()))
                                        .add(new Mark.Label(place, Text.literal(row.name()), Ink.STRUCTURE)));
                    }
                    return drawing.build();
                }))
                .toList();
    }

    private void findSource(String canal, InventoryRow row) throws TableException {
        if (leadsToCanal(row)) {
            sources.put(
                    ColumnSpec.plain(row.name()), new Source(canal, row.required("chainage"), row.number("discharge")));
        } else if (row.kind() == InventoryRow.Kind.REACH && row.row().has("parent") && !sources.containsKey(canal)) {
            if (!canals.containsKey(ColumnSpec.plain(row.row().text("parent")))) {
                throw row.fault("noSuchCanal", row.row().text("parent"));
            }
            sources.put(
                    canal,
                    new Source(
                            ColumnSpec.plain(row.row().text("parent")),
                            row.required("parentAt"),
                            OptionalDouble.empty()));
        }
    }

    /** A turnout or a lateral with the name of another canal is where that one starts. */
    private boolean leadsToCanal(InventoryRow row) {
        return (row.kind() == InventoryRow.Kind.LATERAL || row.kind() == InventoryRow.Kind.TURNOUT)
                && canals.containsKey(ColumnSpec.plain(row.name()))
                && !ColumnSpec.plain(row.name()).equals(ColumnSpec.plain(row.canal()));
    }

    private Imported build(List<TableReader.Read> reads, Presentation reader) throws TableException {
        InventoryItems items = new InventoryItems(reader);
        List<Node> nodes = new ArrayList<>();
        List<Node> studies = new ArrayList<>();
        for (String key : canals.keySet()) {
            Node canal =
                    NewItems.named(canal(key).node(items, this::leadsToCanal).with("id", id(key)), title(key));
            Source source = sources.get(key);
            if (source != null) {
                nodes.add(withHeadGate(canal, key, source, items)
                        .with("from", id(source.canal()))
                        .with("fromAt", Codes.of(source.at())));
                continue;
            }
            if (canal.attribute("bed").isEmpty()) {
                items.assume("usualBed", title(key), Quantity.LENGTH.of(USUAL_BED));
            }
            nodes.add(canal.with("bed", canal.attribute("bed").orElse(Codes.of(USUAL_BED))));
            TableReader.Row head = canal(key).head().row();
            Node study = Node.of("backwater")
                    .with("id", studies.isEmpty() ? "backwater" : "backwater-" + (studies.size() + 1))
                    .with("name", title(key))
                    .with("canal", id(key));
            studies.add(
                    head.has("discharge")
                            ? study.plus(Node.of("flow").with("discharge", head.text("discharge")))
                            : study);
        }
        reads.stream()
                .flatMap(read -> read.unused().stream())
                .distinct()
                .forEach(column ->
                        items.omit("other", TEXTS.get("columnNamed", column).in(reader)));
        long turnouts = nodes.stream()
                .mapToLong(canal -> canal.children("turnout").size())
                .sum();
        List<Text> notes = new ArrayList<>(List.of(
                TEXTS.get(
                        "inventory",
                        nodes.size(),
                        nodes.stream()
                                .mapToInt(canal -> canal.children("reach").size())
                                .sum(),
                        nodes.stream()
                                .mapToInt(canal -> canal.children("structure").size())
                                .sum(),
                        (int) turnouts),
                TEXTS.get("normalOutlets")));
        notes.addAll(Imported.told(items.omitted));
        reads.forEach(read -> notes.addAll(read.notes()));
        studies.replaceAll(study -> study.withRows("omitted", items.omitted));
        return new Imported(items.sections, items.structures, nodes, studies, OptionalDouble.empty(), notes);
    }

    private Node withHeadGate(Node node, String key, Source source, InventoryItems items) throws TableException {
        InventoryCanal canal = canal(key);
        OptionalDouble discharge = source.discharge().isPresent()
                ? source.discharge()
                : canal.head().number("discharge");
        if (canal.hasHeadWorks()) {
            return node;
        }
        if (discharge.isEmpty()) {
            items.assume("noHeadGate", title(key));
            return node;
        }
        return node.withRows(
                "structure",
                Stream.concat(
                                Stream.of(items.headGate(
                                        canal.head(), canal.start(), discharge.getAsDouble(), title(key))),
                                node.children("structure").stream())
                        .toList());
    }

    /** @param steps how many sources may still be followed, since a faulty table may name them in a ring */
    private List<Point> bed(String key, int steps) {
        Source source = sources.get(key);
        return canal(key)
                .bed(source == null || steps == 0 ? USUAL_BED : levelAt(bed(source.canal(), steps - 1), source.at()));
    }

    private static double levelAt(List<Point> bed, double at) {
        int end = IntStream.range(0, bed.size() / 2)
                .map(i -> 2 * i + 1)
                .filter(i -> bed.get(i).x() >= at)
                .findFirst()
                .orElse(bed.size() - 1);
        return bed.get(end).y()
                + (bed.get(end - 1).y() - bed.get(end).y())
                        * (bed.get(end).x() - at)
                        / (bed.get(end).x() - bed.get(end - 1).x());
    }

    private InventoryCanal canal(String key) {
        return requireNonNull(canals.get(key));
    }

    private String title(String key) {
        return key.isEmpty() ? name : canal(key).head().canal();
    }

    private String id(String key) {
        return "canal-" + (List.copyOf(canals.keySet()).indexOf(key) + 1);
    }
}

package org.cauce.internal.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.internal.engine.Node;
import org.cauce.internal.engine.Project;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;
import org.cauce.platform.text.UnitSystem;

/** Makes surveyed sections from a table of points. A chainage column makes several, laid out as a backwater study. */
public final class SurveyImport {
    /** For a survey that gives no roughness. The section and the study say that it is assumed. */
    private static final String ASSUMED_N = "0.025";

    private static final Node ASSUMPTION =
            Node.of("omitted").with("kind", "assumed").with("name", "n = " + ASSUMED_N);
    private static final Texts TEXTS = TableException.TEXTS;

    /** In the order of a table with no header; one of two columns lacks the first. */
    public static final List<ColumnSpec> COLUMNS = List.of(
            ColumnSpec.number("chainage", TEXTS.get("chainage"), Quantity.CHAINAGE, false),
            ColumnSpec.number("station", TEXTS.get("station"), Quantity.LENGTH, true),
            ColumnSpec.number("elevation", Texts.COMMON.get("elevation"), Quantity.LENGTH, true),
            ColumnSpec.number("n", Texts.COMMON.get("n"), Quantity.MANNING, false));

    private SurveyImport() {}

    /**
     * What each column holds. Where the headings do not say, the numbers do: a chainage repeats, and stations run one way.
     * If no arrangement fits, it is the plain one, whose reading will name the fault.
     */
    public static List<String> columns(TableReader table, Presentation reader, Optional<Character> decimal) {
        long filled = IntStream.range(0, table.width())
                .filter(column -> table.data().stream()
                        .anyMatch(line -> !line.cell(column).text().isEmpty()))
                .count();
        List<String> plain = table.columns(filled > 2 ? 0 : 1);
        List<List<String>> candidates = new ArrayList<>(List.of(plain));
        int first = plain.indexOf("station");
        int second = plain.lastIndexOf("station");
        if (first != second && !plain.contains("chainage")) {
            // “Estación” is the chainage where “Distancia” is the station, or the other way round.
            candidates = Stream.of(first, second)
                    .map(column -> IntStream.range(0, plain.size())
                            .mapToObj(i -> i == column ? "chainage" : plain.get(i))
                            .toList())
                    .toList();
        } else if (!table.hasHeader()) {
            candidates = arrangements(plain);
        }
        return candidates.size() == 1
                ? plain
                : candidates.stream()
                        .filter(columns -> fits(table, columns, reader, decimal))
                        .findFirst()
                        .orElse(plain);
    }

    /** Whether a table is a survey of several sections. */
    public static boolean holdsSeveral(CellGrid grid, Presentation reader) {
        TableReader table = new TableReader(grid, COLUMNS);
        Optional<Character> decimal = Optional.of(reader.decimalSeparator());
        try {
            return groups(
                                    table.read(columns(table, reader, decimal), reader, decimal, true)
                                            .rows(),
                                    new ArrayList<>())
                            .size()
                    > 1;
        } catch (TableException other) {
            return false;
        }
    }

    /** Without the notes that an n was assumed, wherever that n is no longer in use. */
    public static Project withoutStaleNotes(Project project) {
        Predicate<Node> assumes = section -> section.children("zone").stream()
                .anyMatch(zone -> zone.attribute("n").equals(Optional.of(ASSUMED_N)));
        List<String> notes = Arrays.stream(Language.values())
                .map(language -> TEXTS.get("assumedN", ASSUMED_N).in(Presentation.plain(language)))
                .toList();
        Project tidy = project;
        for (Node section : project.items(Project.Group.SECTIONS)) {
            tidy = notes.contains(section.notes()) && !assumes.test(section)
                    ? tidy.edit(section.id(), node -> node.withNotes(""))
                    : tidy;
        }
        for (Node study : project.items(Project.Group.STUDIES)) {
            if (study.children("station").stream()
                    .flatMap(station -> station.attribute("section").flatMap(project::item).stream())
                    .noneMatch(assumes)) {
                tidy = tidy.edit(
                        study.id(),
                        node -> node.withRows(
                                "omitted",
                                node.children("omitted").stream()
                                        .filter(row -> !row.equals(ASSUMPTION))
                                        .toList()));
            }
        }
        return tidy;
    }

    public static Imported of(TableReader.Read read, String name, Presentation reader, OptionalDouble n)
            throws TableException {
        List<Text> notes = new ArrayList<>(read.notes());
        SortedMap<Double, List<TableReader.Row>> groups = groups(read.rows(), notes);
        boolean assumed = n.isEmpty()
                && groups.values().stream()
                        .anyMatch(rows ->
                                rows.get(0).values().getOrDefault("n", "").isEmpty());
        boolean chained = read.rows().get(0).values().containsKey("chainage");
        List<Node> sections = new ArrayList<>();
        List<Node> stations = new ArrayList<>();
        for (Map.Entry<Double, List<TableReader.Row>> group : groups.entrySet()) {
            String id = "section-" + (sections.size() + 1);
            Node section = section(
                    id,
                    chained ? sectionName(group.getKey(), reader) : name,
                    group.getValue(),
                    n.isPresent() ? Codes.of(n.getAsDouble()) : ASSUMED_N);
            sections.add(
                    assumed ? section.withNotes(TEXTS.get("assumedN", ASSUMED_N).in(reader)) : section);
            stations.add(Node.of("station").with("x", Codes.of(group.getKey())).with("section", id));
        }
        if (assumed) {
            notes.add(TEXTS.get("assumedN", ASSUMED_N));
            stations.add(ASSUMPTION);
        }
        if (lowest(requireNonNull(groups.get(groups.lastKey())))
                > lowest(requireNonNull(groups.get(groups.firstKey())))) {
            notes.add(TEXTS.get("bedRises"));
        }
        return new Imported(
                sections,
                groups.size() < 2
                        ? List.of()
                        : List.of(Node.of("backwater")
                                .with("id", "backwater")
                                .with("name", name)
                                .withChildren(stations)),
                OptionalDouble.empty(),
                notes);
    }

    private static boolean fits(
            TableReader table, List<String> columns, Presentation reader, Optional<Character> decimal) {
        try {
            return groups(table.read(columns, reader, decimal, true).rows(), new ArrayList<>()).values().stream()
                    .allMatch(SurveyImport::holdsWater);
        } catch (TableException unfit) {
            return false;
        }
    }

    private static boolean holdsWater(List<TableReader.Row> rows) {
        return lowest(rows)
                < Math.min(
                        rows.get(0).number("elevation"),
                        rows.get(rows.size() - 1).number("elevation"));
    }

    /** Every order of the names, the given one first. */
    private static List<List<String>> arrangements(List<String> names) {
        List<List<String>> all = new ArrayList<>(List.of(names));
        for (int i = 0; i < all.size(); i++) {
            int[] named = IntStream.range(0, names.size())
                    .filter(column ->
                            !names.get(column).isEmpty() && !names.get(column).equals("n"))
                    .toArray();
            for (int next = 1; next < named.length; next++) {
                List<String> swapped = new ArrayList<>(all.get(i));
                Collections.swap(swapped, named[next - 1], named[next]);
                if (!all.contains(swapped)) {
                    all.add(swapped);
                }
            }
        }
        return all;
    }

    /** An empty chainage is that of the row above, as in merged cells. */
    private static SortedMap<Double, List<TableReader.Row>> groups(List<TableReader.Row> rows, List<Text> notes)
            throws TableException {
        SortedMap<Double, List<TableReader.Row>> groups = new TreeMap<>();
        Double current = rows.get(0).values().containsKey("chainage") ? null : Double.valueOf(0);
        for (TableReader.Row row : rows) {
            if (!row.values().getOrDefault("chainage", "").isEmpty()
                    && !Double.valueOf(row.number("chainage")).equals(current)) {
                current = row.number("chainage");
                if (groups.containsKey(current)) {
                    throw new TableException(
                            "chainageAgain",
                            row.line(),
                            chainage(current),
                            groups.get(current).get(0).line());
                }
            }
            if (current == null) {
                throw new TableException("cell", row.line(), TEXTS.get("chainage"), TEXTS.get("empty"));
            }
            groups.computeIfAbsent(current, first -> new ArrayList<>()).add(row);
        }
        for (List<TableReader.Row> points : groups.values()) {
            order(points, notes);
        }
        return groups;
    }

    private static void order(List<TableReader.Row> points, List<Text> notes) throws TableException {
        if (points.size() < 3) {
            throw new TableException("fewPoints", points.get(0).line(), points.size());
        }
        double direction = Math.signum(
                points.get(points.size() - 1).number("station") - points.get(0).number("station"));
        for (int i = 1; i < points.size(); i++) {
            if (direction == 0
                    || direction
                                    * (points.get(i).number("station")
                                            - points.get(i - 1).number("station"))
                            < 0) {
                throw new TableException("stationGoesBack", points.get(i).line());
            }
        }
        if (direction < 0) {
            notes.add(TEXTS.get("reversed", points.get(0).line()));
            Collections.reverse(points);
        }
    }

    private static Node section(String id, String name, List<TableReader.Row> rows, String firstN) {
        Stream<Node> points = rows.stream()
                .map(row -> Node.of("point")
                        .with("station", Codes.of(row.number("station")))
                        .with("elevation", Codes.of(row.number("elevation"))));
        return Node.of("surveyed")
                .with("id", id)
                .with("name", name)
                .withChildren(
                        Stream.concat(points, zones(rows, firstN).stream()).toList());
    }

    /** A zone starts at the first point, and at each one whose n is new. */
    public static List<Node> zones(List<TableReader.Row> rows, String firstN) {
        List<Node> zones = new ArrayList<>();
        double end = rows.get(rows.size() - 1).number("station");
        for (TableReader.Row row : rows) {
            String station = Codes.of(row.number("station"));
            String n = row.values().getOrDefault("n", "");
            Node last = zones.isEmpty() ? null : zones.get(zones.size() - 1);
            if (last == null
                    || (!n.isEmpty() && !last.attribute("n").equals(Optional.of(n)) && row.number("station") < end)) {
                zones.removeIf(zone -> zone.attribute("from").equals(Optional.of(station)));
                zones.add(Node.of("zone").with("from", station).with("n", n.isEmpty() ? firstN : n));
            }
        }
        return zones;
    }

    private static double lowest(List<TableReader.Row> rows) {
        return rows.stream().mapToDouble(row -> row.number("elevation")).min().orElseThrow();
    }

    private static String sectionName(double metres, Presentation reader) {
        return reader.units() == UnitSystem.SI ? chainage(metres) : reader.brief(Quantity.CHAINAGE.of(metres));
    }

    private static String chainage(double metres) {
        return Presentation.plain(Language.EN).entry(Math.rint(1000 * metres) / 1000, Quantity.CHAINAGE);
    }
}

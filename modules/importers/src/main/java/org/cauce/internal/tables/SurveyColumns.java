package org.cauce.internal.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.platform.text.Entry;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Texts;

/** The columns that a survey may have, and which of a table's are which. */
public final class SurveyColumns {
    private static final Texts TEXTS = TableException.TEXTS;
    private static final String LEFT = "izq,izquierda,izquierdo,left,i,lt";
    private static final String RIGHT = "der,derecha,derecho,right,rt";
    private static final String LEVELS = "cota,elev,elevacion,elevation,z,level";

    /** In metres. No section has stations this great, and every UTM coordinate is greater. */
    static final double COORDINATE = 100_000;

    /** The first four are in the order of a table with no header; one of two columns lacks the first. */
    public static final List<ColumnSpec> ALL = List.of(
            ColumnSpec.number("chainage", TEXTS.get("chainage"), Quantity.CHAINAGE, false),
            length("station"),
            ColumnSpec.number("elevation", Texts.COMMON.get("elevation"), Quantity.LENGTH, false)
                    .or("altura,altitud,height,rl,coord z,coordenada z"),
            ColumnSpec.number("n", Texts.COMMON.get("n"), Quantity.MANNING, false),
            ColumnSpec.number("side", TEXTS.get("side"), Quantity.NUMBER, false)
                    .or("lado,margen,side,bank,l r,i d")
                    .ofText(),
            length("left").or(LEFT + "," + pairs("dist,distancia,distance,offset,x", LEFT)),
            length("right").or(RIGHT + "," + pairs("dist,distancia,distance,offset,x", RIGHT)),
            length("leftElevation").or(pairs(LEVELS, LEFT)),
            length("rightElevation").or(pairs(LEVELS, RIGHT)),
            length("axisElevation").or(pairs(LEVELS, "eje,axis,cl,centro,centre,center,del eje") + ",eje,axis,cl"),
            length("northing")
                    .or(
                            "north,norte,coord y,coordenada y,utm y,y utm,norte y,y norte,utm n,coord norte,coordenada norte"),
            length("easting")
                    .or("east,este,e,coord x,coordenada x,utm x,x utm,este x,x este,utm e,coord este,coordenada este"),
            text("section").or("seccion,section,sec,xs,cross section,perfil,transect,name,nombre"),
            text("description").or("descripcion,description,desc,d,code,codigo,cod,observaciones,obs,remarks"));

    private SurveyColumns() {}

    /**
     * What each column holds. Where the headings do not say, the numbers do: a chainage repeats, stations run one way, and coordinates are
     * large. If no arrangement fits, it is the plain one, whose reading will name the fault.
     */
    public static List<String> of(TableReader table, Presentation reader, Optional<Character> decimal) {
        long filled = IntStream.range(0, table.width())
                .filter(column -> !cells(table, column).isEmpty())
                .count();
        List<String> plain = table.columns(filled > 2 ? 0 : 1);
        List<List<String>> candidates =
                table.hasHeader() ? byHeadings(table, plain) : byNumbers(table, plain, reader, decimal);
        return candidates.size() == 1
                ? candidates.get(0)
                : candidates.stream()
                        .filter(columns -> fits(table, columns, reader, decimal))
                        .findFirst()
                        .orElse(candidates.get(0));
    }

    private static List<List<String>> byHeadings(TableReader table, List<String> plain) {
        List<String> names =
                IntStream.range(0, table.width()).mapToObj(table::name).toList();
        List<String> columns = new ArrayList<>(plain);
        if (columns.contains("easting") && !columns.contains("northing") && names.contains("n")) {
            columns.set(names.indexOf("n"), "northing");
        }
        if (names.contains("x") && names.contains("y") && Collections.frequency(columns, "elevation") > 1) {
            columns.set(names.indexOf("x"), "easting");
            columns.set(names.indexOf("y"), "northing");
        }
        boolean placed = columns.contains("northing") || columns.contains("left");
        if (!columns.contains("northing") || !columns.contains("easting")) {
            columns.replaceAll(name ->
                    name.equals("description") || (name.equals("easting") && columns.contains("station")) ? "" : name);
        }
        return withChainages(columns, placed);
    }

    private static List<List<String>> withChainages(List<String> columns, boolean placed) {
        int first = columns.indexOf("station");
        int last = columns.lastIndexOf("station");
        // “Estación” is the chainage where “Distancia” is the station, or the other way round.
        List<List<String>> candidates = columns.contains("chainage") || first < 0 || (first == last && !placed)
                ? List.of(columns)
                : Stream.of(first, last)
                        .distinct()
                        .map(column -> with(columns, column, "chainage"))
                        .toList();
        return candidates.stream().map(SurveyColumns::withOneGrouping).toList();
    }

    /** A name tells the sections apart only where nothing else does, and a second column of words is not needed. */
    private static List<String> withOneGrouping(List<String> columns) {
        return IntStream.range(0, columns.size())
                .mapToObj(i -> {
                    String name = columns.get(i);
                    boolean words = name.equals("section") || name.equals("description");
                    return (words && columns.indexOf(name) < i)
                                    || (name.equals("section") && columns.contains("chainage"))
                            ? ""
                            : name;
                })
                .toList();
    }

    private static List<List<String>> byNumbers(
            TableReader table, List<String> plain, Presentation reader, Optional<Character> decimal) {
        List<String> usual = plain.stream()
                .map(name -> Set.of("chainage", "station", "elevation", "n").contains(name) ? name : "")
                .toList();
        List<List<String>> candidates = new ArrayList<>(arrangements(usual));
        List<Integer> numeric = new ArrayList<>();
        Map<Integer, DoubleSummaryStatistics> spans = new HashMap<>();
        List<String> columns = new ArrayList<>(Collections.nCopies(table.width(), ""));
        for (int column = 0; column < table.width(); column++) {
            List<CellGrid.Cell> cells = cells(table, column);
            Optional<Character> mark =
                    Numbers.separator(cells.stream()).or(() -> decimal).or(() -> Optional.of('.'));
            double[] values = cells.stream()
                    .filter(cell -> !cell.text().contains("+"))
                    .map(cell -> Numbers.read(cell, "", Quantity.LENGTH, reader, mark))
                    .filter(Entry.Understood.class::isInstance)
                    .mapToDouble(entry -> ((Entry.Understood) entry).value())
                    .toArray();
            if (2 * values.length < table.data().size()) {
                columns.set(column, cells.isEmpty() || columns.contains("description") ? "" : "description");
            } else if (!isCounter(cells, values)) {
                numeric.add(column);
                spans.put(column, Arrays.stream(values).summaryStatistics());
            }
        }
        if (numeric.size() == 3) {
            // The elevations vary least, or are the ones that are not huge. The northing is the first, unless UTM's
            // sizes tell.
            Function<Integer, DoubleSummaryStatistics> span = column -> requireNonNull(spans.get(column));
            numeric.sort(Comparator.<Integer, Boolean>comparing(
                            column -> span.apply(column).getMax() > COORDINATE / 10)
                    .thenComparingDouble(column ->
                            span.apply(column).getMax() - span.apply(column).getMin()));
            columns.set(numeric.remove(0), "elevation");
            boolean utm = numeric.stream().allMatch(column -> span.apply(column).getMin() > COORDINATE);
            numeric.sort(Comparator.comparingDouble(
                    column -> utm ? -span.apply(column).getMax() : column));
            columns.set(numeric.get(0), "northing");
            columns.set(numeric.get(1), "easting");
            candidates.add(utm || table.width() > 4 ? 0 : candidates.size(), columns);
        }
        return candidates;
    }

    /** Whether a column numbers the points. */
    private static boolean isCounter(List<CellGrid.Cell> cells, double[] values) {
        double[] sorted = Arrays.stream(values).sorted().distinct().toArray();
        return cells.stream().allMatch(cell -> cell.text().matches("\\d{1,5}(\\.0)?"))
                && sorted.length == values.length
                && 3
                                * IntStream.range(1, sorted.length)
                                        .filter(i -> sorted[i] - sorted[i - 1] == 1)
                                        .count()
                        >= 2L * sorted.length;
    }

    private static boolean fits(
            TableReader table, List<String> columns, Presentation reader, Optional<Character> decimal) {
        try {
            return SurveyedSection.all(table.read(columns, reader, decimal, true), reader, new ArrayList<>()).stream()
                    .allMatch(SurveyedSection::holdsWater);
        } catch (TableException unfit) {
            return false;
        }
    }

    /** Every order of the names, the given one first. */
    private static List<List<String>> arrangements(List<String> names) {
        List<List<String>> all = new ArrayList<>(List.of(names));
        int[] named = IntStream.range(0, names.size())
                .filter(column ->
                        !names.get(column).isEmpty() && !names.get(column).equals("n"))
                .toArray();
        for (int i = 0; i < all.size(); i++) {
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

    private static List<CellGrid.Cell> cells(TableReader table, int column) {
        return table.data().stream()
                .map(line -> line.cell(column))
                .filter(cell -> !cell.text().isEmpty())
                .toList();
    }

    private static List<String> with(List<String> columns, int column, String name) {
        return IntStream.range(0, columns.size())
                .mapToObj(i -> i == column ? name : columns.get(i))
                .toList();
    }

    private static ColumnSpec length(String name) {
        return ColumnSpec.number(name, TEXTS.get(name), Quantity.LENGTH, false);
    }

    private static ColumnSpec text(String name) {
        return ColumnSpec.number(name, TEXTS.get("column." + name), Quantity.NUMBER, false)
                .ofText();
    }

    /** Each word with each other, in both orders. */
    private static String pairs(String some, String others) {
        return Arrays.stream(some.split(","))
                .flatMap(one ->
                        Arrays.stream(others.split(",")).map(other -> one + " " + other + "," + other + " " + one))
                .collect(Collectors.joining(","));
    }
}

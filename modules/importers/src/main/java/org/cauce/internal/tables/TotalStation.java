package org.cauce.internal.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cauce.platform.text.Presentation;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** Works out the stations and chainages of points that are given by their coordinates. */
final class TotalStation {
    private static final Texts TEXTS = TableException.TEXTS;

    /** In metres: points that are this near across a section are one vertical wall. */
    private static final double WALL = 0.02;

    /** The descriptions of bench marks, control points and things that are not ground. */
    private static final Pattern CONTROL = Pattern.compile(
            "(bn|bm|tbm|pr|cp|gps|base|banco|vertice|control|poste|arbol|pole|tree)( .*|\\d.*)?|(e|est|pi|aux|delta) ?\\d{1,2}");

    private TotalStation() {}

    static List<SurveyedSection> sections(List<TableReader.Row> rows, Presentation reader, List<Text> notes)
            throws TableException {
        List<Transect.Fix> fixes = new ArrayList<>();
        for (TableReader.Row row : rows) {
            if (!CONTROL.matcher(ColumnSpec.plain(row.text("description"))).matches()) {
                fixes.add(new Transect.Fix(
                        row,
                        SurveyedSection.required(row, "easting"),
                        SurveyedSection.required(row, "northing"),
                        SurveyedSection.required(row, "elevation")));
            }
        }
        List<Transect> transects = transects(fixes, reader).stream()
                .filter(transect -> transect.fixes.size() > 2)
                .toList();
        if (transects.isEmpty()) {
            throw new TableException("whichSections");
        }
        Set<Integer> used = transects.stream()
                .flatMap(transect -> transect.fixes.stream())
                .map(fix -> fix.row().line())
                .collect(Collectors.toSet());
        List<String> unused = rows.stream()
                .map(TableReader.Row::line)
                .filter(line -> !used.contains(line))
                .map(String::valueOf)
                .toList();
        if (!unused.isEmpty()) {
            notes.add(TEXTS.get(
                    "noSection",
                    String.join(", ", unused.subList(0, Math.min(20, unused.size())))
                            + (unused.size() > 20 ? "…" : "")));
        }
        boolean given = transects.stream()
                .allMatch(transect -> chainage(transect, reader).isPresent());
        List<Transect> ordered = given
                ? transects.stream()
                        .sorted(Comparator.comparingDouble(
                                transect -> chainage(transect, reader).orElseThrow()))
                        .toList()
                : downhill(Transects.chained(transects));
        notes.add(TEXTS.get(given || ordered.size() == 1 ? "stationsWorkedOut" : "chainagesWorkedOut"));
        List<SurveyedSection> sections = new ArrayList<>();
        double travelled = 0;
        for (int i = 0; i < ordered.size(); i++) {
            Transect transect = ordered.get(i);
            Transect.Fix before = ordered.get(Math.max(0, i - 1)).axis();
            double step = transect.axis().distance(before);
            travelled += step;
            double chainage = given ? chainage(transect, reader).orElseThrow() : Math.rint(100 * travelled) / 100;
            if (i > 0
                    && Math.abs(chainage - sections.get(i - 1).chainage().orElseThrow() - step)
                            > Math.max(transect.width(), 0.3 * step)) {
                notes.add(TEXTS.get(
                        "chainageDisagrees", Chainages.written(chainage), Quantity.DISTANCE.of(Math.rint(step))));
            }
            sections.add(new SurveyedSection(
                    name(transect),
                    OptionalDouble.of(chainage),
                    shots(
                            transect,
                            transect.sense(
                                    before,
                                    ordered.get(Math.min(ordered.size() - 1, i + 1))
                                            .axis()))));
        }
        return sections;
    }

    /** By their chainages, or their names, or their descriptions, if each of those has a straight section; or else by their places. */
    private static List<Transect> transects(List<Transect.Fix> fixes, Presentation reader) throws TableException {
        if (fixes.size() < 3 || fixes.size() > Transects.MOST_POINTS) {
            throw new TableException("whichSections");
        }
        List<Function<TableReader.Row, String>> keys = List.of(
                row -> row.text("chainage"),
                row -> row.text("section"),
                row -> Chainages.in(row.text("description"), reader).stream()
                        .mapToObj(Chainages::written)
                        .findFirst()
                        .orElse(""),
                row -> row.text("description"));
        for (Function<TableReader.Row, String> key : keys) {
            Map<String, List<Transect.Fix>> groups = new LinkedHashMap<>();
            String current = "";
            for (Transect.Fix fix : fixes) {
                current = key.apply(fix.row()).isEmpty() ? current : key.apply(fix.row());
                groups.computeIfAbsent(current, absent -> new ArrayList<>()).add(fix);
            }
            List<Transect> named = groups.values().stream().map(Transect::new).toList();
            if (!groups.containsKey("")
                    && named.stream()
                                    .filter(transect -> transect.holdsWater()
                                            && transect.fixes.stream()
                                                            .filter(transect::isAstray)
                                                            .count()
                                                    < 2)
                                    .count()
                            >= 0.75 * named.size()
                    && (named.size() > 1 || named.get(0).isStraight())) {
                return named;
            }
        }
        return Transects.among(fixes).orElseThrow(() -> new TableException("whichSections"));
    }

    /** From the end whose bed is higher. */
    private static List<Transect> downhill(List<Transect> chain) {
        List<Transect> ordered = new ArrayList<>(chain);
        double rise = IntStream.range(0, chain.size())
                .mapToDouble(i -> Math.signum(chain.get(i).lowest()
                                - chain.get(chain.size() - 1 - i).lowest())
                        * (2 * i + 1 - chain.size()))
                .sum();
        if (rise > 0
                || (rise == 0
                        && chain.get(0).fixes.get(0).row().line()
                                > chain.get(chain.size() - 1).fixes.get(0).row().line())) {
            Collections.reverse(ordered);
        }
        return ordered;
    }

    private static OptionalDouble chainage(Transect transect, Presentation reader) {
        return transect.fixes.stream()
                .map(Transect.Fix::row)
                .flatMapToDouble(row -> DoubleStream.concat(
                        SurveyedSection.chainageOf(row, reader).stream(),
                        Chainages.in(row.text("description"), reader).stream()))
                .findFirst();
    }

    private static String name(Transect transect) {
        List<String> names = transect.fixes.stream()
                .map(fix -> fix.row().text("section"))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        return names.size() == 1 ? names.get(0) : "";
    }

    /** From the axis where one is described, and else from the left end. */
    private static List<Shot> shots(Transect transect, int sense) {
        double origin = transect.axis().isAxis()
                ? sense * transect.along(transect.axis())
                : transect.fixes.stream()
                        .mapToDouble(fix -> sense * transect.along(fix))
                        .min()
                        .orElseThrow();
        return Shot.sorted(
                transect.fixes.stream()
                        .map(fix -> new Shot(
                                fix.row().line(),
                                Math.rint(1000 * (sense * transect.along(fix) - origin)) / 1000 + 0.0,
                                fix.elevation(),
                                fix.row().text("n"),
                                transect.isAstray(fix)))
                        .toList(),
                WALL);
    }
}

package org.cauce.internal.backwater;

import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.internal.steady.NetworkFlow;
import org.cauce.hydraulics.structure.Conditions;
import org.cauce.hydraulics.structure.Passage;
import org.cauce.platform.Starters;
import org.cauce.platform.StructureDesign;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Equation;
import org.cauce.platform.report.Report;
import org.cauce.platform.report.StructureSketch;
import org.cauce.platform.report.Table;
import org.cauce.platform.report.Value;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;
import org.cauce.platform.text.Texts;

/** Each structure of a canal, across it or in a turnout, with the water that it has in each flow. */
record SiteSketches(SolvedFlows solved) {
    private static final int MOST_APART = 10;

    record Site(String id, int flow, StructureSketch sketch) {}

    private record Detailed(Site site, List<Value> details) {}

    Stream<Site> all() {
        return IntStream.range(0, solved.flows().size()).boxed().flatMap(this::in);
    }

    /** One table for each kind of structure that has results of its own. */
    void addDetails(Report.Builder report) {
        Map<List<String>, List<Detailed>> byKind = all().map(
                        site -> new Detailed(site, site.sketch().details()))
                .filter(row -> !row.details().isEmpty())
                .collect(Collectors.groupingBy(
                        row -> row.details().stream().map(Value::name).toList(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Detailed> rows : byKind.values()) {
            Table.Builder<Detailed> table = Table.of(
                            TEXTS, "details." + rows.get(0).site().id(), rows)
                    .titled(TEXTS.get(
                            "details",
                            Places.some(
                                    rows.stream()
                                            .map(row -> row.site().id())
                                            .distinct()
                                            .map(Text::literal)
                                            .toList(),
                                    3)))
                    .word(
                            "site",
                            row -> new Datum.Word(
                                    row.site().id(), Text.literal(row.site().id())))
                    .number(
                            "discharge",
                            Quantity.DISCHARGE,
                            row -> row.site().sketch().passage().discharge());
            report.detailTable(table.values(Detailed::details).build());
        }
    }

    /** The law of each design, at the first site where the greatest flow passes it. */
    List<Equation> equations() {
        Map<List<String>, Equation> laws = new LinkedHashMap<>();
        in(solved.greatest())
                .forEach(site -> site.sketch().equations().stream()
                        .limit(1)
                        .filter(law -> !law.latex().startsWith("\\Delta H"))
                        .forEach(law -> laws.putIfAbsent(
                                List.of(site.sketch().design().getClass().getName(), law.latex()),
                                new Equation(
                                        Texts.COMMON.get("labelled", site.id(), law.title()),
                                        law.latex(),
                                        law.numbers()))));
        return List.copyOf(laws.values());
    }

    /** For the greatest flow. A few sites have a drawing each, and many share one. */
    List<Drawing> drawings() {
        List<Site> sites = in(solved.greatest()).toList();
        if (sites.size() <= MOST_APART) {
            return sites.stream()
                    .map(site -> site.sketch()
                            .drawing(Text.literal(site.id()))
                            .caption(Texts.COMMON.get(
                                    "flowCaption",
                                    Quantity.DISCHARGE.of(Starters.round(
                                            site.sketch().passage().discharge(), 4))))
                            .build())
                    .toList();
        }
        IntFunction<Drawing.Builder> frame = i -> sites.get(i)
                .sketch()
                .drawing(TEXTS.get("structures"))
                .caption(Text.literal(sites.get(i).id()));
        return List.of(frame.apply(0)
                .frames(new Drawing.Frames(
                        sites.size(), 0, false, i -> frame.apply(i).build()))
                .build());
    }

    private Stream<Site> in(int flow) {
        NetworkFlow found = solved.flows().get(flow);
        return Stream.concat(
                found.structures().stream()
                        .flatMap(at -> site(
                                at.site().id(),
                                flow,
                                design -> new StructureSketch(
                                        design, at.conditions(), new Passage(at.discharge(), at.state())))),
                found.turnouts().stream()
                        .flatMap(at -> site(at.site().id(), flow, design -> {
                            Conditions conditions = at.conditions().orElseThrow();
                            return new StructureSketch(
                                    design, conditions, new Passage(at.discharge(), at.state(conditions)));
                        })));
    }

    private Stream<Site> site(String id, int flow, Function<StructureDesign, StructureSketch> sketch) {
        return solved.district().site(id).design().map(design -> new Site(id, flow, sketch.apply(design))).stream();
    }
}

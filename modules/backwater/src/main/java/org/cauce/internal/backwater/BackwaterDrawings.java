package org.cauce.internal.backwater;

import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.canal.Canal;
import org.cauce.hydraulics.internal.canal.Station;
import org.cauce.hydraulics.internal.steady.CanalProfile;
import org.cauce.hydraulics.internal.steady.NetworkFlow;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.cauce.platform.Starters;
import org.cauce.platform.internal.canal.LongProfile;
import org.cauce.platform.internal.canal.Schematic;
import org.cauce.platform.internal.canal.SiteMarks;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.CrossSection;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.report.SectionSketch;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** Each canal's long profile and the schematic, flow by flow; and the cross-sections, station by station. */
record BackwaterDrawings(SolvedFlows solved) {
    private static final int MOST_LINES = 25;
    private static final int MOST_LEVELS = 5;

    /** The canal that the study names comes first. */
    List<Drawing> all() {
        String named = solved.canal().named();
        List<Drawing> drawings = new ArrayList<>(List.of(byFlow(flow -> profile(named, flow), solved::caption)));
        if (solved.district().isOwn()) {
            drawings.add(crossSections());
            return drawings;
        }
        drawings.add(byFlow(this::schematic, solved::caption));

        solved.district().network().canals().stream()
                .map(Canal::id)
                .filter(id -> !id.equals(named))
                .forEach(id -> drawings.add(byFlow(flow -> profile(id, flow), flow -> solved.caption(flow, id))));
        drawings.addAll(new SiteSketches(solved).drawings());
        return drawings;
    }

    private Drawing byFlow(IntFunction<Drawing.Builder> drawing, IntFunction<Text> caption) {
        return drawing.apply(solved.greatest())
                .caption(caption.apply(solved.greatest()))
                .frames(new Drawing.Frames(
                        solved.flows().size(),
                        solved.greatest(),
                        false,
                        flow -> drawing.apply(flow).caption(caption.apply(flow)).build()))
                .build();
    }

    private Drawing.Builder profile(String canal, int index) {
        CanalProfile shown = solved.flows().get(index).canal(canal);
        Drawing.Builder drawing = LongProfile.of(SiteMarks.title(solved.district(), shown.canal()), surface(shown))
                .line(TEXTS.get("line.energy"), Ink.ENERGY, Chart.Style.LINE, line(shown.path(), StationFlow::head))
                .line(
                        TEXTS.get("line.critical"),
                        Ink.CRITICAL,
                        Chart.Style.DASHED,
                        line(shown.stations(), flow -> flow.station().bed() + flow.criticalDepth()));
        SolvedFlows.few(IntStream.range(0, solved.flows().size()).boxed().toList(), MOST_LINES).stream()
                .filter(other -> other != index)
                .forEach(other -> drawing.line(
                        TEXTS.get("line.others"),
                        Ink.WATER,
                        Chart.Style.FAINT,
                        surface(solved.flows().get(other).canal(canal)).stream()
                                .map(LongProfile.Surface::level)
                                .toList()));
        for (boolean own : List.of(true, false)) {
            drawing.line(
                    TEXTS.get(own ? "measured" : "measuredOtherwise"),
                    own ? Ink.MOMENTUM : Ink.MUTED,
                    Chart.Style.POINTS,
                    solved.measuredIn(canal)
                            .filter(row -> own
                                    == SolvedFlows.same(
                                            row.discharge(),
                                            solved.flows().get(index).inflow()))
                            .map(row -> new Point(row.x(), row.level()))
                            .toList());
        }
        shown.jumps()
                .forEach(jump -> drawing.add(new Mark.Swirl(new Point(
                        jump.toe(), shown.at(jump.toe(), flow -> flow.station().bed()) + jump.depthAfter()))));
        if (solved.district().isOwn()) {
            drawing.line(
                    TEXTS.get("regime.critical"),
                    Ink.CRITICAL,
                    Chart.Style.POINTS,
                    line(
                            shown.stations().stream()
                                    .filter(flow -> flow.kind() == StationFlow.Kind.CRITICAL)
                                    .toList(),
                            StationFlow::level));
        } else {
            addSites(new SiteMarks(solved.district(), shown.canal(), drawing), canal, index);
        }
        return drawing.probe(x -> read(shown, x)).cuts(x -> cut(shown, x));
    }

    private void addSites(SiteMarks marks, String canal, int index) {
        NetworkFlow flow = solved.flows().get(index);
        boolean few = flow.canal(canal).canal().turnouts().size() <= MOST_LEVELS;
        flow.structures().stream()
                .filter(at -> at.canal().id().equals(canal))
                .forEach(at -> marks.structure(
                        at.site(),
                        at.conditions().opening(),
                        SiteWarnings.isWrong(at),
                        Optional.ofNullable(solved.cases()
                                .get(index)
                                .settingRows()
                                .get(at.site().id()))));
        flow.turnouts().stream()
                .filter(at -> at.canal().id().equals(canal))
                .forEach(at -> marks.turnout(
                        at.site(),
                        few
                                ? carrying(Text.literal(at.site().id()), at.discharge())
                                : Text.literal(at.site().id()),
                        at.shortage() > 0));
        marks.junctions(branch -> solved.district().name(branch.id()));
    }

    private Drawing.Builder schematic(int index) {
        NetworkFlow flow = solved.flows().get(index);
        Schematic schematic = new Schematic(solved.district());
        for (CanalProfile profile : flow.canals()) {
            schematic.head(
                    profile.canal(),
                    carrying(
                            solved.district().name(profile.canal().id()),
                            profile.inlet().discharge()));
            schematic.tail(profile.canal(), discharge(profile.outlet().discharge()));
            List<StationFlow> path = profile.banked();
            for (int start = 0, end = 0; end <= path.size(); end++) {
                if (end == path.size() || !BackwaterWarnings.spills(path.get(end))) {
                    if (start < end) {
                        schematic.fault(
                                profile.canal(),
                                path.get(start).chainage(),
                                path.get(end - 1).chainage(),
                                TEXTS.get("line.overBanks"));
                    }
                    start = end + 1;
                }
            }
        }
        flow.structures()
                .forEach(at -> schematic.above(
                        at.canal(), at.site().at(), Text.literal(at.site().id()), SiteWarnings.isWrong(at)));
        flow.turnouts()
                .forEach(at -> schematic.turnout(
                        at.canal(),
                        at.site(),
                        carrying(Text.literal(at.site().id()), at.discharge()),
                        at.shortage() > 0));
        return schematic.drawing();
    }

    private static Text carrying(Text name, double discharge) {
        return Text.join(" · ", List.of(name, discharge(discharge)));
    }

    private static Text discharge(double value) {
        return reader -> reader.brief(Quantity.DISCHARGE.of(Math.abs(value) < 1e-6 ? 0 : Starters.round(value, 3)));
    }

    private Drawing crossSections() {
        List<Station> stations = solved.canal().canal().stations();
        int[] given = IntStream.range(0, stations.size())
                .filter(i -> stations.get(i).isGiven())
                .toArray();
        return section(0)
                .frames(new Drawing.Frames(
                        given.length, 0, false, index -> section(given[index]).build()))
                .build();
    }

    /** At a station; or anywhere in a prism, where the section is as real as at its ends. */
    private static Drawing.Cut cut(CanalProfile profile, double x) {
        List<StationFlow> stations = profile.stations();
        StationFlow nearest = Collections.min(stations, Comparator.comparingDouble(flow -> Math.abs(flow.x() - x)));
        int other = stations.indexOf(nearest) + (x > nearest.x() ? 1 : -1);
        double step = Starters.step(profile.canal().length(), 200);
        boolean between = other >= 0
                && other < stations.size()
                && stations.get(other).station().sharesSectionWith(nearest.station())
                && Math.abs(x - nearest.x()) > 2 * step;
        double at = LongProfile.snap(x, step);
        return between
                ? new CrossSection(
                                nearest.station().section(),
                                at,
                                profile.at(at, flow -> flow.station().bed()))
                        .with(profile.at(at, StationFlow::depth), profile.at(at, StationFlow::discharge))
                : SiteMarks.place(nearest.station()).with(nearest.depth(), nearest.discharge());
    }

    private static Optional<Drawing.Reading> read(CanalProfile profile, double x) {
        return profile.path().stream()
                .min(Comparator.comparingDouble(flow -> Math.abs(flow.x() - x)))
                .map(flow -> new Drawing.Reading(
                        new Point(flow.chainage(), flow.level()),
                        List.of(
                                Text.join(
                                        " · ",
                                        List.of(
                                                Datum.of(flow.chainage(), Quantity.CHAINAGE),
                                                Datum.of(TEXTS, "regime", flow.kind()))),
                                LongProfile.labelled("discharge", flow.discharge(), Quantity.DISCHARGE),
                                LongProfile.labelled("level", flow.level(), Quantity.DEPTH),
                                LongProfile.labelled("depth", flow.depth(), Quantity.DEPTH),
                                LongProfile.labelled("velocity", flow.velocity(), Quantity.VELOCITY),
                                LongProfile.labelled("froude", Datum.of(flow.froude(), Quantity.NUMBER)))));
    }

    private Drawing.Builder section(int index) {
        Station station = solved.canal().canal().stations().get(index);
        List<StationFlow> flows = SolvedFlows.few(solved.rated(), MOST_LEVELS).stream()
                .map(flow -> solved.flows().get(flow).main().stations().get(index))
                .toList();
        SectionSketch sketch = SiteMarks.place(station)
                .sketch(TEXTS.get("crossSections"))
                .water(flows.get(flows.size() - 1).depth());
        flows.forEach(flow -> sketch.level(
                flow.depth(),
                Ink.WATER,
                flow.equals(flows.get(flows.size() - 1)) ? Chart.Style.LINE : Chart.Style.DASHED,
                TEXTS.get(
                        "labelled", Quantity.DISCHARGE.of(flow.discharge()), Datum.of(flow.level(), Quantity.DEPTH))));
        return sketch.drawing().caption(Datum.of(station.x(), Quantity.CHAINAGE));
    }

    private static List<Point> line(List<StationFlow> flows, ToDoubleFunction<StationFlow> level) {
        return flows.stream()
                .map(flow -> new Point(flow.chainage(), level.applyAsDouble(flow)))
                .toList();
    }

    /** A jump between two stations is not in the path. */
    private static List<LongProfile.Surface> surface(CanalProfile profile) {
        Stream<LongProfile.Surface> steps = profile.jumps().stream()
                .filter(jump -> profile.path().stream().noneMatch(flow -> flow.chainage() == jump.toe()))
                .flatMap(jump -> DoubleStream.of(jump.depthBefore(), jump.depthAfter())
                        .mapToObj(depth -> new LongProfile.Surface(
                                new CrossSection(
                                        profile.near(jump.toe()).station().section(),
                                        jump.toe(),
                                        profile.at(
                                                jump.toe(),
                                                flow -> flow.station().bed())),
                                depth)));
        return Stream.concat(
                        steps,
                        profile.path().stream()
                                .map(flow -> new LongProfile.Surface(SiteMarks.place(flow.station()), flow.depth())))
                .sorted(Comparator.comparingDouble(point -> point.place().x()))
                .toList();
    }
}

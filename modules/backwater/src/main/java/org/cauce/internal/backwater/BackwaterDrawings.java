package org.cauce.internal.backwater;

import static org.cauce.internal.backwater.BackwaterModule.TEXTS;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cauce.hydraulics.Point;
import org.cauce.hydraulics.internal.steady.BackwaterProfile;
import org.cauce.hydraulics.internal.steady.Station;
import org.cauce.hydraulics.internal.steady.StationFlow;
import org.cauce.platform.Starters;
import org.cauce.platform.report.Chart;
import org.cauce.platform.report.CrossSection;
import org.cauce.platform.report.Datum;
import org.cauce.platform.report.Drawing;
import org.cauce.platform.report.Ink;
import org.cauce.platform.report.Mark;
import org.cauce.platform.report.SectionSketch;
import org.cauce.platform.text.Quantity;
import org.cauce.platform.text.Text;

/** The long profile, flow by flow, and the cross-sections, station by station. */
record BackwaterDrawings(Solved solved) {
    private static final int MOST_LINES = 25;
    private static final int MOST_LEVELS = 5;

    /** The bed and the banks of a canal that has no flow yet. */
    static Drawing dry(Canal canal) {
        return Drawing.of(TEXTS.get("longProfile"))
                .line(
                        TEXTS.get("line.bank"),
                        Ink.MUTED,
                        Chart.Style.LINE,
                        canal.stations().stream()
                                .map(station -> new Point(
                                        station.x(),
                                        station.bed() + station.section().height()))
                                .toList())
                .line(
                        TEXTS.get("line.bed"),
                        Ink.GROUND,
                        Chart.Style.LINE,
                        canal.stations().stream()
                                .map(station -> new Point(station.x(), station.bed()))
                                .toList())
                .build();
    }

    Drawing longProfile() {
        return profile(solved.greatest())
                .frames(new Drawing.Frames(
                        solved.profiles().size(),
                        solved.greatest(),
                        false,
                        index -> profile(index).build()))
                .build();
    }

    Drawing crossSections() {
        List<Station> stations = solved.canal().stations();
        int[] given = IntStream.range(0, stations.size())
                .filter(i -> stations.get(i).isGiven())
                .toArray();
        return section(0)
                .frames(new Drawing.Frames(
                        given.length, 0, false, index -> section(given[index]).build()))
                .build();
    }

    private Drawing.Builder profile(int index) {
        BackwaterProfile shown = solved.profiles().get(index);
        List<Point> bed = line(shown, flow -> flow.station().bed());
        Drawing.Builder drawing = Drawing.of(TEXTS.get("longProfile"))
                .caption(TEXTS.get("flowCaption", Quantity.DISCHARGE.of(shown.discharge())))
                .between(
                        withJumps(shown, flow -> flow.kind() == StationFlow.Kind.FULL ? top(flow) : flow.level()),
                        bed,
                        Ink.WATER);
        boolean pressed = shown.stations().stream().anyMatch(flow -> flow.kind() == StationFlow.Kind.FULL);
        drawing.line(
                        TEXTS.get(pressed ? "line.piezometric" : "line.water"),
                        Ink.WATER,
                        Chart.Style.LINE,
                        withJumps(shown, StationFlow::level))
                .line(TEXTS.get("line.energy"), Ink.ENERGY, Chart.Style.LINE, line(shown, StationFlow::head))
                .line(
                        TEXTS.get("line.critical"),
                        Ink.CRITICAL,
                        Chart.Style.DASHED,
                        line(shown, flow -> flow.station().bed() + flow.criticalDepth()));
        Solved.few(solved.profiles(), MOST_LINES).stream()
                .filter(other -> other.discharge() != shown.discharge())
                .forEach(other -> drawing.line(
                        TEXTS.get("line.others"), Ink.WATER, Chart.Style.FAINT, withJumps(other, StationFlow::level)));
        addTops(drawing, shown.stations());
        drawing.add(Mark.Line.solid(bed, Ink.GROUND))
                .line(
                        TEXTS.get("regime.critical"),
                        Ink.CRITICAL,
                        Chart.Style.POINTS,
                        shown.stations().stream()
                                .filter(flow -> flow.kind() == StationFlow.Kind.CRITICAL)
                                .map(flow -> new Point(flow.x(), flow.level()))
                                .toList())
                .line(
                        TEXTS.get("measured"),
                        Ink.MOMENTUM,
                        Chart.Style.POINTS,
                        solved.inputs().measurements().stream()
                                .map(row -> new Point(row.x(), row.level()))
                                .toList());
        shown.jumps()
                .forEach(jump -> drawing.add(new Mark.Swirl(new Point(
                        jump.toe(), shown.at(jump.toe(), flow -> flow.station().bed()) + jump.depthAfter()))));
        return drawing.probe(x -> read(shown, x)).cuts(x -> cut(shown, x));
    }

    /** Banks along open stations, and a roof along closed ones. */
    private static void addTops(Drawing.Builder drawing, List<StationFlow> flows) {
        int start = 0;
        for (int end = 1; end <= flows.size(); end++) {
            boolean closed = flows.get(start).station().section().closed();
            if (end == flows.size() || flows.get(end).station().section().closed() != closed) {
                drawing.line(
                        TEXTS.get(closed ? "line.roof" : "line.bank"),
                        closed ? Ink.STRUCTURE : Ink.MUTED,
                        Chart.Style.LINE,
                        flows.subList(start, end).stream()
                                .map(flow -> new Point(flow.x(), top(flow)))
                                .toList());
                start = end;
            }
        }
    }

    /** At a station; or anywhere in a prism, where the section is as real as at its ends. */
    private static Drawing.Cut cut(BackwaterProfile profile, double x) {
        List<StationFlow> stations = profile.stations();
        StationFlow nearest = Collections.min(stations, Comparator.comparingDouble(flow -> Math.abs(flow.x() - x)));
        int other = stations.indexOf(nearest) + (x > nearest.x() ? 1 : -1);
        double length = profile.outlet().x() - profile.inlet().x();
        double step = Starters.step(length, 200);
        boolean between = other >= 0
                && other < stations.size()
                && stations.get(other).station().sharesSectionWith(nearest.station())
                && Math.abs(x - nearest.x()) > 2 * step;
        double at = between ? step * Math.rint(x / step) : nearest.x();
        return new CrossSection(
                        nearest.station().section(),
                        at,
                        profile.at(at, flow -> flow.station().bed()))
                .with(between ? profile.at(at, StationFlow::depth) : nearest.depth(), profile.discharge());
    }

    private static Optional<Drawing.Reading> read(BackwaterProfile profile, double x) {
        return profile.path().stream()
                .min(Comparator.comparingDouble(flow -> Math.abs(flow.x() - x)))
                .map(flow -> new Drawing.Reading(
                        new Point(flow.x(), flow.level()),
                        List.of(
                                Text.join(
                                        " · ",
                                        List.of(
                                                Datum.of(flow.x(), Quantity.CHAINAGE),
                                                Datum.of(TEXTS, "regime", flow.kind()))),
                                labelled("level", Datum.of(flow.level(), Quantity.DEPTH)),
                                labelled("depth", Datum.of(flow.depth(), Quantity.DEPTH)),
                                labelled("velocity", Datum.of(flow.velocity(), Quantity.VELOCITY)),
                                labelled("froude", Datum.of(flow.froude(), Quantity.NUMBER)))));
    }

    private Drawing.Builder section(int index) {
        Station station = solved.canal().stations().get(index);
        List<StationFlow> flows = Solved.few(solved.rated(), MOST_LEVELS).stream()
                .map(flow -> solved.profiles().get(flow).stations().get(index))
                .toList();
        SectionSketch sketch = new CrossSection(station.section(), station.x(), station.bed())
                .sketch(TEXTS.get("crossSections"))
                .water(flows.get(flows.size() - 1).depth());
        flows.forEach(flow -> sketch.level(
                flow.depth(),
                Ink.WATER,
                flow.equals(flows.get(flows.size() - 1)) ? Chart.Style.LINE : Chart.Style.DASHED,
                TEXTS.get(
                        "labelled",
                        Quantity.DISCHARGE.of(flow.curve().discharge()),
                        Datum.of(flow.level(), Quantity.DEPTH))));
        return sketch.drawing().caption(Datum.of(station.x(), Quantity.CHAINAGE));
    }

    private static List<Point> line(BackwaterProfile profile, ToDoubleFunction<StationFlow> level) {
        return profile.path().stream()
                .map(flow -> new Point(flow.x(), level.applyAsDouble(flow)))
                .toList();
    }

    private static List<Point> withJumps(BackwaterProfile profile, ToDoubleFunction<StationFlow> level) {
        Stream<Point> steps = profile.jumps().stream()
                .filter(jump -> profile.path().stream()
                        .noneMatch(flow -> flow.x() == jump.toe() && flow.kind() == StationFlow.Kind.SUPERCRITICAL))
                .flatMap(jump -> DoubleStream.of(jump.depthBefore(), jump.depthAfter())
                        .mapToObj(depth -> new Point(
                                jump.toe(),
                                profile.at(jump.toe(), flow -> flow.station().bed()) + depth)));
        return Stream.concat(steps, line(profile, level).stream())
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
    }

    private static double top(StationFlow flow) {
        return flow.station().bed() + flow.station().section().height();
    }

    private static Text labelled(String key, Datum value) {
        return TEXTS.get("labelled", TEXTS.get(key), value);
    }
}
